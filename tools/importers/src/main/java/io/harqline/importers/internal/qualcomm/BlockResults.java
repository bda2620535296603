package io.harqline.importers.internal.qualcomm;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The CRC results of assignments. Where the log lacks them they follow from the blocks that reached the MAC: a block that
 * did not has failed, unless it repeats one that had passed. They never follow from the ACK that was sent.
 */
final class BlockResults {
    private record Place(int carrier, int process, int block) {}

    private record Known(int ndi, boolean ack, long tti) {}

    /**
     * What limits the inference for one assignment.
     *
     * @param forSpsRnti then NDI does not toggle, and cannot show a repeat
     * @param blocksOfOtherCells of the same process and subframe, which the MAC's older samples do not tell apart
     */
    record Doubts(boolean forSpsRnti, int blocksOfOtherCells) {}

    private final RecentRecords records;
    private final Map<Place, Known> known = new HashMap<>();

    BlockResults(RecentRecords records) {
        this.records = records;
    }

    void forget() {
        known.clear();
    }

    /** Returns the result of each enabled block, or null if that is unknown. {@code configured} is the last change. */
    @Nullable
    List<Boolean> of(long tti, int carrier, DciFields dci, long configured, Doubts doubts) {
        ModemSubframe.Stamped<ModemRecord.Pdsch> logged =
                records.at(tti).first(ModemRecord.Pdsch.class, pdsch -> pdsch.carrier() == carrier);
        List<Boolean> acks =
                logged != null && logged.record().acks().size() == dci.blocks().size()
                        ? logged.record().acks()
                        : infer(tti, carrier, dci, configured, doubts);
        for (int i = 0; i < dci.blocks().size(); i++) {
            DciFields.Block block = dci.blocks().get(i);
            Place place = new Place(carrier, dci.process(), block.index());
            if (doubts.forSpsRnti) {
                known.remove(place);
            } else if (acks != null) {
                known.put(place, new Known(block.ndi(), acks.get(i), tti));
            }
        }
        return acks;
    }

    private @Nullable List<Boolean> infer(long tti, int carrier, DciFields dci, long configured, Doubts doubts) {
        int blocks = dci.blocks().size();
        List<ModemRecord.MacBlock> samples = records.at(tti).all(ModemRecord.MacBlock.class).stream()
                .map(ModemSubframe.Stamped::record)
                .filter(block -> ModemRecord.isForThisUe(block.rntiType())
                        && (block.process() == dci.process() || dci.kind() == DciFields.Kind.SPS_ACTIVATION)
                        && (block.carrier() == carrier || block.carrier() == ModemRecord.UNKNOWN))
                .toList();
        int delivered = samples.size();
        if (doubts.blocksOfOtherCells > 0
                && samples.stream().anyMatch(block -> block.carrier() == ModemRecord.UNKNOWN)) {
            return delivered == blocks + doubts.blocksOfOtherCells ? Collections.nCopies(blocks, true) : null;
        }
        // NDI alone misleads, as it can look the same for a new block.
        if (delivered == blocks) {
            return Collections.nCopies(blocks, true);
        }
        if (doubts.forSpsRnti && dci.kind() != DciFields.Kind.SPS_ACTIVATION) {
            return null;
        }
        List<Known> repeats = dci.blocks().stream()
                .flatMap(block -> Stream.ofNullable(known.get(new Place(carrier, dci.process(), block.index())))
                        .filter(last -> !doubts.forSpsRnti && last.ack && last.ndi == block.ndi()))
                .toList();
        if (mayLackBlocks(tti) || repeats.stream().anyMatch(last -> last.tti < configured)) {
            return null;
        }
        return delivered + repeats.size() == blocks
                ? Collections.nCopies(blocks, true)
                : delivered == 0 && repeats.isEmpty() ? Collections.nCopies(blocks, false) : null;
    }

    private boolean mayLackBlocks(long tti) {
        return records.hasEnded(Packet.MAC, tti) || records.mayLack(Packet.MAC, tti, tti);
    }

    /** Returns whether the log has a PDSCH for the SPS C-RNTI. */
    boolean showsSps(long tti) {
        return spsStatistics(tti) != null || spsBlock(tti) != null;
    }

    /** Returns the result of an SPS occasion, or null if that is unknown. */
    @Nullable
    Boolean ofSps(long tti) {
        ModemSubframe.Stamped<ModemRecord.Pdsch> logged = spsStatistics(tti);
        if (logged != null) {
            return logged.record().acks().get(0);
        }
        return spsBlock(tti) != null ? Boolean.TRUE : mayLackBlocks(tti) ? null : Boolean.FALSE;
    }

    private ModemSubframe.@Nullable Stamped<ModemRecord.Pdsch> spsStatistics(long tti) {
        return records.at(tti).first(ModemRecord.Pdsch.class, pdsch -> pdsch.rntiType() == ModemRecord.SPS_RNTI);
    }

    private ModemSubframe.@Nullable Stamped<ModemRecord.MacBlock> spsBlock(long tti) {
        return records.at(tti).first(ModemRecord.MacBlock.class, block -> block.rntiType() == ModemRecord.SPS_RNTI);
    }
}
