package io.harqline.importers.internal.qualcomm;

import io.harqline.harq.Crc;
import io.harqline.harq.PdcchKind;
import io.harqline.harq.internal.timing.CellTiming;
import io.harqline.importers.internal.rrc.Setup;
import io.harqline.replay.internal.trace.Annotation;
import java.util.List;

/** Writes what a modem received in a subframe, and tells the uplink's writer what must follow from it. */
final class DownlinkLines {
    private static final long INACTIVE = Long.MIN_VALUE;

    private final ModemTrace trace;
    private final RecentRecords records;
    private final Connection connection;
    private final UplinkLines uplink;
    private final BlockResults results;
    private long spsActivated = INACTIVE;
    private long knownSince = Long.MIN_VALUE;

    long assignments;
    long unknown;

    DownlinkLines(ModemTrace trace, RecentRecords records, Connection connection, UplinkLines uplink) {
        this.trace = trace;
        this.records = records;
        this.connection = connection;
        this.uplink = uplink;
        this.results = new BlockResults(records);
    }

    void write(long tti, Setup setup) {
        if (knownSince != connection.resetAt) {
            knownSince = connection.resetAt;
            spsActivated = INACTIVE;
            results.forget();
            uplink.forget();
        }
        int assigned = 0;
        for (ModemSubframe.Stamped<ModemRecord.Dci> stamped : records.at(tti).all(ModemRecord.Dci.class)) {
            ModemRecord.Dci dci = stamped.record();
            Setup.Cell cell = setup.ofCarrier(DciFields.carrier(dci));
            if (dci.rntiType() == ModemRecord.RA_RNTI) {
                uplink.onRandomAccessResponse(tti);
            }
            if (cell == null || !ModemRecord.isForThisUe(dci.rntiType())) {
                continue;
            }
            DciFields fields = DciFields.read(dci, setup, cell);
            switch (fields.kind()) {
                case GRANT -> grant(tti, cell, fields, stamped.place());
                case ASSIGNMENT, SPS_ACTIVATION, SPS_RELEASE -> {
                    if ((assigned >> cell.position() & 1) == 0) {
                        assignment(tti, setup, cell, stamped, fields);
                    }
                    assigned |= 1 << cell.position();
                }
                case UNKNOWN_FORMAT -> {
                    trace.warn(tti, "a DCI has format number " + dci.format() + ", whose fields are not known");
                    leaveOut(tti, cell, "a DCI of a format that is not known");
                }
                case NOT_ANSWERED -> {}
            }
        }
        if ((assigned & 1) == 0 && spsActivated != INACTIVE) {
            sps(tti, setup);
        }
    }

    private void assignment(
            long tti, Setup setup, Setup.Cell cell, ModemSubframe.Stamped<ModemRecord.Dci> stamped, DciFields fields) {
        ModemRecord.Dci dci = stamped.record();
        Annotation place = stamped.place();
        int dai = cell.timing().assignmentsHaveDai() ? fields.dai() + 1 : 0;
        if (fields.kind() == DciFields.Kind.SPS_RELEASE) {
            spsActivated = INACTIVE;
            trace.events(place)
                    .pdcch(trace.inTrace(tti), cell.position(), dci.nCce(), dai, fields.tpc(), PdcchKind.SPS_RELEASE);
            uplink.onDue(answer(tti, cell));
            return;
        }
        boolean activates = fields.kind() == DciFields.Kind.SPS_ACTIVATION;
        BlockResults.Doubts doubts = new BlockResults.Doubts(
                dci.rntiType() == ModemRecord.SPS_RNTI, blocksOfOtherCells(tti, setup, cell, fields.process()));
        List<Boolean> acks = results.of(tti, cell.carrier(), fields, connection.configured, doubts);
        if (acks == null) {
            leaveOut(tti, cell, "an assignment whose CRC result the log does not show");
        }
        // An activation outlives its own result.
        if (acks != null || activates) {
            spsActivated = activates ? tti : spsActivated;
            Annotation harq = place.withHarq(
                    fields.process(),
                    fields.blocks().stream().map(DciFields.Block::ndi).toList(),
                    fields.blocks().stream().map(DciFields.Block::rv).toList());
            trace.events(harq)
                    .pdcch(
                            trace.inTrace(tti),
                            cell.position(),
                            dci.nCce(),
                            dai,
                            fields.tpc(),
                            activates ? PdcchKind.SPS_ACTIVATION : PdcchKind.ASSIGNMENT);
        }
        if (acks != null) {
            int first = fields.swapped() ? 1 : 0;
            trace.events(Annotation.NONE)
                    .pdsch(
                            trace.inTrace(tti),
                            cell.position(),
                            acks.size() == 1 ? Crc.of(acks.get(0)) : Crc.of(acks.get(first), acks.get(1 - first)));
            uplink.onDue(answer(tti, cell));
            assignments++;
        }
    }

    private int blocksOfOtherCells(long tti, Setup setup, Setup.Cell cell, int process) {
        int blocks = 0;
        for (ModemSubframe.Stamped<ModemRecord.Dci> stamped : records.at(tti).all(ModemRecord.Dci.class)) {
            Setup.Cell other = setup.ofCarrier(DciFields.carrier(stamped.record()));
            if (other != null
                    && other.position() != cell.position()
                    && ModemRecord.isForThisUe(stamped.record().rntiType())) {
                DciFields fields = DciFields.read(stamped.record(), setup, other);
                blocks += fields.process() == process ? fields.blocks().size() : 0;
            }
        }
        return blocks;
    }

    /** In TDD the interval is rounded down to whole frames (TS 36.331 SPS-Config). */
    private void sps(long tti, Setup setup) {
        int interval = connection.mac.spsInterval() - (setup.isTdd() ? connection.mac.spsInterval() % 10 : 0);
        if (setup.config.n1PucchAnPersistentList().isEmpty()) {
            spsActivated = INACTIVE;
        } else if (results.showsSps(tti)
                || (interval > 0 && (tti - spsActivated) % interval == 0 && !isInGap(tti, setup))) {
            Boolean ack = results.ofSps(tti);
            if (ack == null) {
                leaveOut(tti, setup.primary(), "an SPS PDSCH whose CRC result the log does not show");
            } else {
                trace.events(Annotation.NONE).spsPdsch(trace.inTrace(tti), ack);
                uplink.onDue(answer(tti, setup.primary()));
            }
        }
    }

    private boolean isInGap(long tti, Setup setup) {
        return setup.config
                .measGap()
                .filter(gaps -> gaps.isInGap(trace.inTrace(tti)))
                .isPresent();
    }

    private void leaveOut(long tti, Setup.Cell cell, String what) {
        trace.notImported(tti, cell.position(), what);
        uplink.onUnknown(answer(tti, cell));
        unknown++;
    }

    private static long answer(long tti, Setup.Cell cell) {
        return tti + cell.timing().answerDelay(Math.floorMod(tti, 10));
    }

    /** A modem accepts a false DCI now and then, so a grant counts only if its PUSCH follows. */
    private void grant(long tti, Setup.Cell cell, DciFields fields, Annotation place) {
        CellTiming timing = cell.timing();
        boolean indexed = timing.ulReference() == 0;
        boolean early = (!indexed || (fields.dai() & 2) != 0)
                && isFollowed(tti, timing.puschDelay(Math.floorMod(tti, 10)), cell, fields.csiRequest());
        boolean late = indexed
                && (fields.dai() & 1) != 0
                && isFollowed(tti, CellTiming.SECOND_PUSCH_DELAY, cell, fields.csiRequest() && !early);
        if (early || late) {
            trace.events(place)
                    .ulGrant(
                            trace.inTrace(tti),
                            cell.position(),
                            timing.grantsHaveDai() ? fields.dai() + 1 : 0,
                            indexed ? (early ? 2 : 0) + (late ? 1 : 0) : 0,
                            fields.csiRequest());
        } else {
            trace.notImported(tti, cell.position(), "a grant that no PUSCH followed");
        }
    }

    private boolean isFollowed(long tti, int delay, Setup.Cell cell, boolean csiRequest) {
        return delay > 0
                && records.at(tti + delay).first(ModemRecord.Pusch.class, pusch -> pusch.carrier() == cell.carrier())
                        != null
                && uplink.onGrant(tti + delay, cell.carrier(), csiRequest);
    }
}
