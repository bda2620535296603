package io.harqline.importers.internal.qualcomm;

import io.harqline.harq.AckMode;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.timing.AssociationSet;
import io.harqline.harq.internal.timing.CellTiming;
import io.harqline.importers.internal.rrc.CommonConfig;
import io.harqline.importers.internal.rrc.RrcNode;
import io.harqline.pucch.PucchFormat;
import io.harqline.pucch.internal.ImplicitResource;
import io.harqline.replay.InputException;
import java.util.Map;

/**
 * The settings of the cell in which a connection starts. A phone that is already camped logs no SIB2, so they come
 * mostly from its PHY's records.
 *
 * @param showsN1 the uplink subframe from which n1PUCCH-AN was worked out, or {@link #NO_SUBFRAME}
 */
record PrimaryCell(CommonConfig common, long showsN1) {
    static final long NO_SUBFRAME = Long.MAX_VALUE;

    /** Transmit diversity, the mode until the setup takes effect, needs this many. With one, HARQ-ACK is the same. */
    private static final int PORTS = 2;

    /** @throws InputException if the log does not show enough */
    static PrimaryCell find(CommonConfig broadcast, long setupTti, RecentRecords records) {
        ModemRecord.Control control = records.after(setupTti - 1, QualcommImport.LOOK_AHEAD).values().stream()
                .flatMap(subframe -> subframe.all(ModemRecord.Dci.class).stream())
                .map(dci -> dci.record().control())
                .filter(candidate -> candidate.carrier() == 0)
                .findFirst()
                .orElseThrow(() -> new InputException("no DCI is logged with its setup"));
        if (control.prb() == ModemRecord.UNKNOWN) {
            throw new InputException("version 21 of " + Packet.PDCCH
                    + " does not give the bandwidth; give the configuration with --config FILE");
        }
        if (control.tdd() && !broadcast.isTdd()) {
            throw new InputException(
                    "the cell is TDD, and the log has no SIB1 with its configuration; switch flight mode off while logging, or give --config FILE");
        }
        CommonConfig common = broadcast.withCarrier(control.prb(), PORTS);
        return common.n1PucchAn() != RrcNode.NONE
                ? new PrimaryCell(common, NO_SUBFRAME)
                : fromFirstAnswer(common, setupTti, records);
    }

    private static PrimaryCell fromFirstAnswer(CommonConfig common, long setupTti, RecentRecords records) {
        UeConfig first = UeConfig.builder(common.cell(RrcNode.NONE))
                .ackMode(common.isTdd() ? AckMode.BUNDLING : AckMode.SINGLE)
                .n1PucchAn(0)
                .build();
        CellTiming timing = new CellTiming(first, 0);
        ImplicitResource formula = new ImplicitResource(common.prb(), 0);
        for (Map.Entry<Long, ModemSubframe> entry :
                records.after(setupTti - 1, QualcommImport.LOOK_AHEAD / 2).entrySet()) {
            int subframe = Math.floorMod(entry.getKey(), 10);
            int delay = timing.answerDelay(subframe);
            ModemSubframe.Stamped<ModemRecord.Dci> dci = entry.getValue()
                    .first(
                            ModemRecord.Dci.class,
                            found -> ModemRecord.isForThisUe(found.rntiType())
                                    && DciFields.read(found, common.prb(), common.isTdd())
                                                    .kind()
                                            == DciFields.Kind.ASSIGNMENT);
            ModemSubframe.Stamped<ModemRecord.Pucch> answer = records.at(entry.getKey() + delay)
                    .first(ModemRecord.Pucch.class, found -> found.format() == PucchFormat.F1A);
            if (dci != null && answer != null && delay > 0) {
                AssociationSet set = timing.answeringSet(subframe);
                int nCce = dci.record().nCce();
                int n1 = answer.record().resource()
                        - (common.isTdd() ? formula.tdd(nCce, set.position(delay), set.size()) : formula.fdd(nCce));
                if (n1 >= 0) {
                    return new PrimaryCell(common.withN1PucchAn(n1), entry.getKey() + delay);
                }
            }
        }
        throw new InputException(
                "the log has neither SIB2 nor an acknowledgement that shows n1PUCCH-AN; give the configuration with --config FILE");
    }
}
