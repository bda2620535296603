package io.harqline.harq;

import io.harqline.harq.internal.event.Arguments;
import org.jspecify.annotations.Nullable;

/**
 * One process of a {@link DownlinkHarq}, with its latest assignment (TS 36.321 5.3.2). For each enabled transport block
 * call {@link #receive}, decode as it says, and give the result to {@link #crc}. Then ask for the {@link #response}.
 * Other processes may be used meanwhile. The soft buffers are the host's.
 *
 * <p>{@code block} is 0 for the DCI's transport block 1 and 1 for its block 2, whichever codeword carries it.
 */
public final class HarqProcess {
    /** The {@link #number} of the broadcast process. It follows the greatest other, so it can index soft buffers. */
    public static final int BROADCAST = 16;

    /** The size of a block whose MCS, such as 29 to 31, gives only the modulation (7.1.7.2). */
    public static final int NO_SIZE = 0;

    /** What the PHY does with a transport block. */
    public enum Action {
        /** Clear the soft buffer, then decode. */
        NEW,
        /** Add to the soft buffer, then decode. */
        COMBINE,
        /** Do not decode: the block was decoded before, or its size is unknown. */
        SKIP
    }

    /** What an assignment is addressed to. */
    enum Source {
        NONE,
        C_RNTI,
        TEMPORARY_C_RNTI,
        SPS,
        BROADCAST
    }

    private static final class Block {
        Source source = Source.NONE;
        boolean ndi;
        int size;
        boolean decoded;

        /** What the latest assignment asked for; null if it left this block disabled. */
        @Nullable
        Action action;

        void forget() {
            source = Source.NONE;
            size = NO_SIZE;
            decoded = false;
        }
    }

    private final DownlinkHarq entity;
    private final int number;
    private final Block[] blocks = {new Block(), new Block()};

    /** That of the latest assignment, or NONE after a flush. */
    private Source source = Source.NONE;

    private boolean alwaysNew;

    HarqProcess(DownlinkHarq entity, int number) {
        this.entity = entity;
        this.number = number;
    }

    /** Returns the HARQ process number, or {@link #BROADCAST}. */
    public int number() {
        return number;
    }

    /**
     * Says what to do with an enabled transport block of the assignment. A retransmission that states another size is
     * taken as new. A new block that states none cannot be decoded, and is a NACK.
     *
     * @param ndi its new data indicator, which SPS and broadcast ignore
     * @param size its size in bits, or {@link #NO_SIZE}
     * @throws IllegalStateException if this block of the assignment was given already
     */
    public Action receive(int block, boolean ndi, int size) {
        Block state = block(block);
        Arguments.range("size", size, NO_SIZE, Integer.MAX_VALUE);
        if (source == Source.NONE) {
            return Action.SKIP; // A flush came after the assignment.
        }
        if (state.action != null) {
            throw new IllegalStateException(
                    "block " + block + " of process " + number + " was already received in this assignment");
        }
        Action action;
        if (!isNew(state, ndi, size)) {
            action = state.decoded ? Action.SKIP : Action.COMBINE;
        } else if (size == NO_SIZE) {
            // The old block must go, or the next toggle of the NDI would look like a repeat of it and get an ACK.
            state.forget();
            action = Action.SKIP;
        } else {
            state.source = source;
            state.ndi = ndi;
            state.size = size;
            state.decoded = false;
            action = Action.NEW;
        }
        state.action = action;
        return action;
    }

    /** Returns the size in bits with which to decode a block, also after {@link #NO_SIZE}; that value if it is unknown. */
    public int size(int block) {
        return block(block).size;
    }

    /**
     * The CRC result of a block. It is ignored after {@link Action#SKIP} or a flush. Without one the block has failed.
     *
     * @throws IllegalStateException if the assignment has no such block
     */
    public void crc(int block, boolean passed) {
        Block state = block(block);
        if (state.action == null && source != Source.NONE) {
            throw new IllegalStateException("block " + block + " of process " + number
                    + " has a CRC result, but was not received in this assignment");
        }
        if (state.action == Action.NEW || state.action == Action.COMBINE) {
            state.decoded = passed;
        }
    }

    /** Returns whether a block goes to the upper layers now: when it is first decoded, and broadcast each time. */
    public boolean delivers(int block) {
        Block state = block(block);
        return state.action != null && state.decoded && (state.action != Action.SKIP || source == Source.BROADCAST);
    }

    /**
     * Returns what to give {@link PhyEvents#pdsch}: ACK for each block that is decoded, now or before.
     *
     * <p>Null means no response, which is not a NACK: for broadcast, for a Temporary C-RNTI before contention is
     * resolved, while the timeAlignmentTimer is stopped, and after a flush. Report no PDSCH then. Report the PDCCH only
     * if the stopped timer is the cause, since its TPC field still counts.
     *
     * @param swapFlag the DCI's transport block to codeword swap flag; false if it has none
     * @throws IllegalStateException if no block of the assignment was received
     */
    public @Nullable Crc response(boolean swapFlag) {
        if (source == Source.NONE || !entity.answers(source)) {
            return null;
        }
        Block first = blocks[0];
        Block second = blocks[1];
        if (first.action != null && second.action != null) {
            return swapFlag ? Crc.of(second.decoded, first.decoded) : Crc.of(first.decoded, second.decoded);
        }
        if (first.action == null && second.action == null) {
            throw new IllegalStateException("process " + number + " has received no block of this assignment");
        }
        // A lone block is codeword 0 (TS 36.212 Table 5.3.3.1.5-2).
        return Crc.of(first.action != null ? first.decoded : second.decoded);
    }

    HarqProcess begin(Source next, boolean newBlocks) {
        // After SPS the NDI counts as toggled (TS 36.321 5.3.1). The other way round, the buffer holds another block.
        alwaysNew = newBlocks || (source == Source.SPS) != (next == Source.SPS);
        source = next;
        for (Block block : blocks) {
            block.action = null;
        }
        return this;
    }

    void flush() {
        source = Source.NONE;
        for (Block block : blocks) {
            block.forget();
            block.action = null;
        }
    }

    void flushTemporaryBlocks() {
        for (Block block : blocks) {
            if (block.source == Source.TEMPORARY_C_RNTI) {
                block.forget();
            }
        }
    }

    private boolean isNew(Block state, boolean ndi, int size) {
        boolean hasNdi = source == Source.C_RNTI || source == Source.TEMPORARY_C_RNTI;
        return alwaysNew
                || state.source != source
                || (hasNdi && ndi != state.ndi)
                || (size != NO_SIZE && size != state.size);
    }

    private Block block(int block) {
        return blocks[Arguments.range("block", block, 0, 1)];
    }
}
