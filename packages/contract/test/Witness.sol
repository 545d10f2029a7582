// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

/// Tells what a call sees of its block, its sender and its gas.
contract Witness {
    uint256 public value;

    constructor() payable {}

    function set(uint256 next) external { value = next; }
    function row(uint256 n) external view returns (uint256) { return value * 1e6 + n; }
    function time() external view returns (uint256) { return block.timestamp; }
    function height() external view returns (uint256) { return block.number; }
    function callers() external view returns (address, address) { return (msg.sender, tx.origin); }
    function refuse() external pure returns (uint256) { revert("no entry"); }
    function burn() external pure returns (uint256) { assembly { invalid() } }

    /// The same as `row`, after using `amount` gas. A failing precompile takes gas and no time.
    function heavyRow(uint256 n, uint256 amount) public view returns (uint256) {
        assembly {
            if lt(sub(gas(), div(gas(), 64)), amount) { invalid() }
            pop(staticcall(amount, 9, 0, 0, 0, 0))
        }
        return value * 1e6 + n;
    }

    /// Answers only off chain, as Balancer's queries do.
    function offChain(uint256 amount) external view returns (address) {
        require(tx.origin == address(0), "not off chain");
        heavyRow(0, amount);
        return msg.sender;
    }

    /// Gives up at once when it has little gas.
    function cautious(uint256 least) external view returns (uint256) {
        return gasleft() < least ? 0 : 1;
    }

    function hashOf(uint256 n) external pure returns (uint256) { return uint256(sha256(abi.encode(n))); }

    function onlyPlainAccounts() external view returns (bool) {
        require(msg.sender.code.length == 0, "no contracts");
        return true;
    }

    /// Pays its sender with 2,300 gas, and hides a failure.
    function refund() external returns (bool) { return payable(msg.sender).send(1); }

    /// What its sender answers to `value()`, or 404 if it has no answer.
    function askSender() external view returns (uint256) {
        (bool success, bytes memory data) = msg.sender.staticcall(abi.encodeWithSignature("value()"));
        return success && data.length == 32 ? abi.decode(data, (uint256)) : success ? 404 : 500;
    }
}
