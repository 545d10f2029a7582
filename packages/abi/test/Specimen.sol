// SPDX-License-Identifier: MIT
pragma solidity ^0.8.0;

/// Lets the compiler show how it encodes topics, packed values and reverts.
contract Specimen {
    struct Note {
        int16 rank;
        string text;
        bytes[] blobs;
    }

    event Hashed(string indexed text, Note indexed note, int16[] indexed ranks, Note plain);
    event Quiet(int16 indexed rank, bytes indexed blob, bytes3 indexed tag, bool[2] indexed flags) anonymous;
    error Refused(Note note);

    function announce(Note calldata note, int16[] calldata ranks) external {
        emit Hashed(note.text, note, ranks, note);
        emit Quiet(note.rank, note.blobs[0], "abc", [true, false]);
    }

    function pack(Note calldata note, int16[] calldata ranks, function() external callback)
        external
        pure
        returns (bytes memory)
    {
        return abi.encodePacked(note.rank, note.text, ranks, callback);
    }

    function fail(uint256 way, Note calldata note) external pure returns (uint256) {
        require(way != 1, note.text);
        if (way == 2) revert Refused(note);
        return 1 / way;
    }
}
