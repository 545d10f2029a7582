// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

contract GasHog {
    /// Uses `amount` gas and gives `tag` back. With less gas than that, it burns all there is.
    function spend(uint256 amount, uint256 tag) external view returns (uint256) {
        assembly {
            if lt(sub(gas(), div(gas(), 64)), amount) { invalid() }
            // A precompile that fails takes all of its gas, and no time.
            if amount { pop(staticcall(amount, 9, 0, 0, 0, 0)) }
        }
        return tag;
    }
}
