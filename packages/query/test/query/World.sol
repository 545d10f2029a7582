// SPDX-License-Identifier: MIT
pragma solidity ^0.8.0;

/// Answers that follow from the argument alone. One call in `odds` misbehaves; with 0, none does.
contract World {
    struct Entry {
        uint8 size;
        string label;
    }

    error Refused(uint256 key);

    uint256 immutable odds;
    address[] peers;
    uint256 public counter;

    constructor(uint256 odds_, address[] memory peers_) {
        odds = odds_;
        peers = peers_;
        peers.push(address(this));
    }

    function draw(uint256 key) internal view returns (uint256 random) {
        random = uint256(keccak256(abi.encode(key, msg.sig, odds)));
        if (odds == 0 || (random >> 200) % odds != 0) return random;
        uint256 fault = (random >> 100) % 13;
        if (fault < 3) revert("bad luck");
        if (fault < 5) revert Refused(key);
        if (fault == 5) return random + 0 * spend(400_000);
        assembly {
            if eq(fault, 6) { invalid() }
            if eq(fault, 7) { revert(0, 0) }
            if eq(fault, 8) { return(0, 0) }
            // Dirty words, and false offsets and lengths.
            mstore(0, not(shl(200, 1)))
            mstore(32, random)
            if eq(fault, 9) { mstore(0, 32) }
            if eq(fault, 10) { mstore(0, 4096) }
            return(0, 64)
        }
    }

    function spend(uint256 amount) public view returns (uint256) {
        uint256 start = gasleft();
        // Memory is the cheapest way for a node to burn gas.
        for (uint256 at = 0; start - gasleft() < amount; at += 4096) {
            assembly { mstore(add(at, 4096), 1) }
        }
        return amount;
    }

    function fund() external payable {}

    function small(uint256 key) external view returns (uint8) {
        return uint8(draw(key) % 6);
    }

    function wide(uint256 key) external view returns (uint256) {
        uint256 random = draw(key);
        return random >> (random % 256);
    }

    function signed(int16 key) external view returns (int24) {
        return int24(int256(draw(uint16(key)) % 9) - 4);
    }

    function peer(uint256 key) external view returns (address) {
        return peers[draw(key) % peers.length];
    }

    function label(uint256 key) external view returns (string memory) {
        return ["", "a", unicode"β", "a label that is longer than one word of memory"][draw(key) % 4];
    }

    function pair(uint256 key) external view returns (uint112 amount, bool flag, bytes4 tag) {
        uint256 random = draw(key);
        return (uint112(random % 7), random & 256 != 0, bytes4(uint32(random % 3) << 8));
    }

    function numbers(uint256 key) external view returns (uint16[] memory list) {
        uint256 random = draw(key);
        list = new uint16[](random % 5);
        for (uint256 i; i < list.length; i++) list[i] = uint16((random >> (8 * i + 8)) % 40);
    }

    function entries(uint256 key) external view returns (Entry[] memory list) {
        uint256 random = draw(key);
        list = new Entry[](random % 4);
        for (uint256 i; i < list.length; i++) {
            list[i] = Entry(uint8((random >> (8 * i + 8)) % 5), i % 2 == 0 ? "even" : "");
        }
    }

    function ping(uint256 key) external view {
        draw(key);
    }

    function sequence(uint256 length) external pure returns (uint256[] memory list) {
        list = new uint256[](length);
        for (uint256 i; i < length; i++) list[i] = i;
    }

    function filler(uint256 length) external pure returns (bytes memory) {
        return new bytes(length);
    }

    function atMost(uint256 value, uint256 limit) external pure returns (uint256) {
        require(value <= limit, "too high");
        return value;
    }

    /// Gives a wrong answer, and no error, when it is short of gas.
    function cautious(uint256 amount) external view returns (bool) {
        try this.spend(amount) { return true; } catch { return false; }
    }

    function arguments(string calldata, Point calldata, address[] calldata, bytes4)
        external
        pure
        returns (bytes memory)
    {
        return msg.data;
    }

    struct Point {
        int8 x;
        bool[2] flags;
    }

    function heightFor(uint256) external view returns (uint256) {
        return block.number;
    }

    function bump(uint256) external returns (uint256) {
        return ++counter;
    }

    function spendAndBump(uint256 amount) external returns (uint256) {
        return spend(amount) + ++counter;
    }

    function raise(uint8 amount) external payable returns (uint256) {
        require(amount != 13, "unlucky");
        return counter += amount;
    }

    function claimAfter(uint256 time) external payable returns (uint256) {
        require(block.timestamp > time, "too early");
        return block.timestamp;
    }

    function raiseWithoutCode() external returns (uint256) {
        require(msg.sender.code.length == 0, "a contract");
        return ++counter;
    }

    function reset() external {
        counter = 0;
    }

    function counterPlus(uint256 more) external view returns (uint256) {
        return counter + more;
    }

    function sender() external view returns (address) {
        return msg.sender;
    }

    function mirror(bytes calldata data) external pure returns (bytes memory) {
        return data;
    }

    function calldataOf(uint256[] calldata, Entry[] calldata, bytes[][] calldata, string calldata)
        external
        pure
        returns (bytes memory)
    {
        return msg.data;
    }

    function fuelAt(uint256) external view returns (uint256) {
        return gasleft();
    }

    function fuel() external view returns (uint256) {
        return gasleft();
    }
}
