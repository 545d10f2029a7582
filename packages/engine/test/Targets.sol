// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

/// Every way in which a target can behave.
contract Targets {
    uint256 public count;

    /// Returns its data as it is, of any length.
    function give(bytes calldata data) external pure {
        bytes memory copy = data;
        assembly { return(add(copy, 32), mload(copy)) }
    }

    function refuse(bytes calldata data) external pure {
        bytes memory copy = data;
        assembly { revert(add(copy, 32), mload(copy)) }
    }

    function word(uint256 value) external pure returns (uint256) { return value; }
    function sender() external view returns (address) { return msg.sender; }
    function burn() external pure { assembly { invalid() } }
    function flood(uint256 size) external pure { assembly { return(128, size) } }

    /// Uses a little over `amount` gas. A failing precompile takes gas and no time.
    function spend(uint256 amount) public view returns (uint256) {
        assembly {
            if lt(sub(gas(), div(gas(), 64)), amount) { invalid() }
            pop(staticcall(amount, 9, 0, 0, 0, 0))
        }
        return amount;
    }

    /// Hides a lack of gas behind a successful result.
    function trySpend(uint256 amount) external view returns (bool) {
        try this.spend(amount) { return true; } catch { return false; }
    }

    /// The same, for a target that hands on only half of its gas.
    function tryWithHalf(uint256 amount) external view returns (bool) {
        try this.spend{gas: gasleft() / 2}(amount) { return true; } catch { return false; }
    }

    function bump() public returns (uint256) { return ++count; }
    function heavyBump(uint256 amount) external returns (uint256) { spend(amount); return bump(); }

    /// Writes new slots, and then reverts if its helper runs out of gas.
    function fillThenSpend(uint256 slots, uint256 amount) external returns (uint256) {
        for (uint256 slot = 1; slot <= slots; slot++) {
            assembly { sstore(slot, 1) }
        }
        try this.spend(amount) { return slots; } catch { revert("the helper failed"); }
    }

    /// Under STATICCALL it would give 0 and keep its gas.
    function tryBump() external returns (uint256) {
        try this.bump{gas: 50_000}() returns (uint256 value) { return value; } catch { return 0; }
    }

    /// Calls a function of another contract, as a lens calls Multicall3.
    function forward(address to, bytes calldata data) external view returns (bool, bytes memory) {
        return to.staticcall(data);
    }

    /// Shows the exact calldata that arrived.
    fallback(bytes calldata data) external returns (bytes memory) { return abi.encode(keccak256(data), data.length); }
}
