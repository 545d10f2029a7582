// SPDX-License-Identifier: MIT
pragma solidity ^0.8.20;

/// Reports what a target can see. Callers add bytes after the arguments to make a call large.
contract Probe {
    uint256 public stored;

    error Refused(bytes32 dataHash);

    function context() external payable returns (bytes memory) {
        return abi.encode(
            msg.sender, tx.origin, msg.value, msg.sender.balance, address(this).balance,
            tx.gasprice, block.number, block.timestamp, stored, keccak256(msg.data)
        );
    }

    function sender() external view returns (address) {
        return msg.sender;
    }

    function refuse() external pure {
        revert Refused(keccak256(msg.data));
    }

    function refuseSilently() external pure {
        revert();
    }

    function halt() external pure {
        assembly { invalid() }
    }

    function nothing() external pure {}

    function store() external returns (uint256) {
        return ++stored;
    }

    function onlyPlainSenders() external view returns (bool) {
        require(msg.sender.code.length == 0, "no contracts");
        return true;
    }

    function senderHasCode() external view returns (bool) {
        return msg.sender.code.length > 0;
    }

    function callBack() external payable returns (bytes memory) {
        (bool called, bytes memory first) = msg.sender.call{value: msg.value}(msg.data);
        (bool delegated, bytes memory second) = msg.sender.delegatecall(msg.data);
        (bool read, bytes memory third) = msg.sender.staticcall("");
        return abi.encode(called, first, delegated, second, read, third);
    }

    /// Calls back from a frame whose caller is this contract itself.
    function callBackFromWithin() external returns (bytes memory) {
        return this.delegateTo(msg.sender);
    }

    function delegateTo(address account) external returns (bytes memory) {
        (bool ok, bytes memory data) = account.delegatecall("");
        return abi.encode(ok, data);
    }

    function burn(uint256 amount) external view returns (bool) {
        uint256 start = gasleft();
        while (start - gasleft() < amount) {}
        return true;
    }

    function tryBurn(uint256 amount) external view returns (bool ok) {
        (ok,) = address(this).staticcall(abi.encodeCall(this.burn, (amount)));
    }

    /// Fills new slots, and reverts if its helper then runs out of gas.
    function fill(uint256 slots, uint256 amount) external {
        for (uint256 slot = 1; slot <= slots; slot++) assembly { sstore(slot, 1) }
        this.burn(amount);
    }

    function tryFill(uint256 slots, uint256 amount) external returns (bool ok) {
        (ok,) = address(this).call(abi.encodeCall(this.fill, (slots, amount)));
    }
}
