// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {ECDSA} from "@openzeppelin/contracts/utils/cryptography/ECDSA.sol";

/// An ERC-1271 account that accepts what its owner signed.
contract Wallet {
    error NoOwner(uint256 deposit);

    address public owner;
    mapping(uint256 => uint256) private refunds;

    constructor(address owner_) payable {
        if (owner_ == address(0)) revert NoOwner(msg.value);
        owner = owner_;
    }

    function isValidSignature(bytes32 hash, bytes calldata signature) external view returns (bytes4) {
        return ECDSA.recover(hash, signature) == owner ? this.isValidSignature.selector : bytes4(0);
    }

    /// Costs far more when gas has a price, as a contract that refunds its callers does.
    function refund() external returns (uint256) {
        if (tx.gasprice > 0) for (uint256 i; i < 10; i++) refunds[block.number * 10 + i] = 1;
        return tx.gasprice;
    }
}
