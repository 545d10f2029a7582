// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

contract Probe {
    struct Order {
        address to;
        uint256 amount;
    }

    error TooLarge(uint256 given, uint256 limit);

    event Stored(address indexed by, uint256 indexed tag, uint256 value);
    event Paid(uint256 value);

    uint256 public stored;

    function echo(bytes calldata data) external pure returns (bytes memory) { return data; }
    function double(uint256 n) external pure returns (uint256) { return 2 * n; }
    function pair() external pure returns (uint8, string memory) { return (7, "seven"); }
    function nothing() external pure {}
    function height() external view returns (uint256) { return block.number; }
    function sender() external view returns (address) { return msg.sender; }

    function kind() external pure returns (string memory) { return "none"; }
    function kind(uint256) external pure returns (string memory) { return "number"; }
    function kind(Order calldata) external pure returns (string memory) { return "order"; }

    function refuse() external pure returns (uint256) { revert("no entry"); }
    function limit(uint256 n) external pure returns (uint256) { revert TooLarge(n, 10); }
    function divide(uint256 n) external pure returns (uint256) { return 1 / n; }
    function silent() external pure returns (uint256) { revert(); }
    function burn() external pure returns (uint256) { assembly { invalid() } }

    /// Uses about `amount` gas, or all there is.
    function spend(uint256 amount) public view returns (uint256) {
        uint256 start = gasleft();
        while (start - gasleft() < amount) ecrecover(0, 0, 0, 0);
        return amount;
    }

    /// Hides a lack of gas behind a successful result.
    function trySpend(uint256 amount) external view returns (bool) {
        try this.spend(amount) { return true; } catch { return false; }
    }

    /// Burns nearly all the gas behind a reason, as some proxies do.
    function wrappedBurn() external view returns (uint256) {
        try this.burn() { return 1; } catch { revert("wrapped"); }
    }

    function flood(uint256 size) external pure returns (uint256) { assembly { return(128, size) } }
    function rant(uint256 size) external pure returns (uint256) { revert(string(new bytes(size))); }

    function store(uint256 tag, uint256 value) external returns (uint256 previous) {
        if (value > 1000) revert TooLarge(value, 1000);
        (previous, stored) = (stored, value);
        emit Stored(msg.sender, tag, value);
    }

    function pay() external payable { emit Paid(msg.value); }
    function route(Order[] calldata, address[2] calldata) external {}
}
