package io.harqline.harq.internal.procedure;

import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.config.BlockPositions;
import io.harqline.harq.internal.config.EpdcchResources;
import io.harqline.harq.internal.config.Plan;
import io.harqline.harq.internal.event.DecisionValue;
import io.harqline.harq.internal.reasons.CellReceptions;
import io.harqline.harq.internal.reasons.Layout;
import io.harqline.harq.internal.reasons.Reasons;
import io.harqline.harq.internal.reasons.Received;
import io.harqline.harq.internal.reasons.ResourceOrigin;
import io.harqline.harq.internal.reasons.ResourceSource;
import io.harqline.harq.internal.reasons.Response;
import io.harqline.harq.internal.reasons.TableRow;
import io.harqline.harq.internal.timing.AssociationSet;
import io.harqline.harq.internal.timing.CellTiming;
import io.harqline.harq.internal.timing.Frames;
import io.harqline.harq.internal.window.CellWindow;
import io.harqline.harq.internal.window.Reception;
import io.harqline.harq.internal.window.Uplink;
import io.harqline.pucch.internal.Bits;
import io.harqline.pucch.internal.Epdcch;
import io.harqline.pucch.internal.ImplicitResource;
import io.harqline.pucch.internal.SelectionTable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Unpacks an {@link Outcome} into its {@link Reasons}, off the deadline path. */
final class OutcomeReader {
    private final Outcome outcome;
    private final Plan plan;

    OutcomeReader(Outcome outcome) {
        this.outcome = outcome;
        this.plan = outcome.plan();
    }

    Reasons read() {
        DecisionValue decision = new DecisionValue();
        decision.copyFrom(outcome);
        Uplink uplink = outcome.uplink();
        List<CellReceptions> cells = new ArrayList<>(plan.cells());
        for (int cell = 0; cell < plan.cells(); cell++) {
            cells.add(cell(cell));
        }
        return new Reasons(
                decision,
                new PlanTiming(plan),
                cells,
                new Reasons.Due(
                        uplink.hasSr(),
                        Bits.text(uplink.csiBits(), uplink.csiLength()),
                        uplink.csiCell(),
                        uplink.hasPusch(),
                        uplink.carrier(),
                        uplink.dai(),
                        uplink.hasAperiodicCsi()),
                outcome.layout(),
                blockPositions(),
                row(),
                resource(),
                outcome.control());
    }

    private AssociationSet set(int cell) {
        return plan.timing(cell).set(Frames.subframe(outcome.tti()));
    }

    private CellReceptions cell(int cell) {
        CellTiming timing = plan.timing(cell);
        AssociationSet set = set(cell);
        List<CellReceptions.Subframe> subframes = new ArrayList<>(set.size());
        int slot = 0;
        for (int i = 0; i < set.size(); i++) {
            int delay = set.delayInTimeOrder(i);
            long tti = outcome.tti() - delay;
            int reception = outcome.window().reception(cell, delay);
            slot = Reception.pdcchCount(reception) == 0
                    ? slot
                    : CellWindow.slot(Reception.dai(reception), slot, set.size());
            subframes.add(new CellReceptions.Subframe(
                    tti,
                    delay,
                    set.position(delay),
                    timing.isShortSpecial(Math.floorMod(tti, 10)),
                    reception == 0 ? null : received(reception, tti, slot)));
        }
        int missed = plan.isTdd() ? outcome.window().tdd(cell).missedCount() : 0;
        return new CellReceptions(
                cell, plan.blocks(cell), timing.assignmentsHaveDai(), subframes, missed, outcome.slots(cell));
    }

    private static Received received(int reception, long tti, int slot) {
        Received.Kind kind = Reception.isSps(reception)
                ? Received.Kind.SPS
                : Reception.isRelease(reception) ? Received.Kind.RELEASE : Received.Kind.ASSIGNMENT;
        Response first = response(Reception.response(reception, 0));
        return new Received(
                kind,
                tti,
                Reception.dai(reception),
                kind == Received.Kind.SPS ? 0 : slot,
                nCce(reception),
                epdcch(reception),
                Reception.tpc(reception),
                Reception.blocks(reception) == 1
                        ? List.of(first)
                        : List.of(first, response(Reception.response(reception, 1))),
                Reception.lacksCrc(reception));
    }

    private static int nCce(int reception) {
        return Reception.isEpdcch(reception) ? 0 : Reception.location(reception);
    }

    private static Received.@Nullable OnEpdcch epdcch(int reception) {
        int location = Reception.location(reception);
        return !Epdcch.isEpdcch(location)
                ? null
                : new Received.OnEpdcch(
                        Epdcch.set(location),
                        Epdcch.nEcce(location),
                        Epdcch.antennaPort(location),
                        Epdcch.aro(location));
    }

    private static Response response(int response) {
        return response == SelectionTable.ACK
                ? Response.ACK
                : response == SelectionTable.NACK ? Response.NACK : Response.DTX;
    }

    private @Nullable TableRow row() {
        SelectionTable table = outcome.table();
        if (table == null) {
            return null;
        }
        List<Response> responses = new ArrayList<>();

        for (int j = 0; j < table.responses(); j++) {
            responses.add(response(outcome.tableState() >>> (2 * j) & 3));
        }
        int entry = outcome.tableEntry();
        return new TableRow(
                table.name(),
                SelectionTable.row(entry),
                table.pattern(SelectionTable.row(entry)),
                responses,
                SelectionTable.transmits(entry) ? SelectionTable.resourceIndex(entry) : -1,
                Bits.text(SelectionTable.bits(entry), 2),
                Bits.text(SelectionTable.puschBits(entry), 4));
    }

    private List<Reasons.Block> blockPositions() {
        if (outcome.layout() != Layout.BLOCKS_OF_CELLS) {
            return List.of();
        }
        BlockPositions positions = new BlockPositions(plan);
        return IntStream.range(0, positions.count())
                .mapToObj(j -> new Reasons.Block(positions.cell(j), positions.codeword(j)))
                .toList();
    }

    private ResourceOrigin resource() {
        int reception = outcome.sourceReception();
        int nCce = nCce(reception);
        ResourceOrigin.TddTerms terms = null;
        ResourceOrigin.EpdcchTerms epdcchTerms = null;
        if (outcome.source() == ResourceSource.IMPLICIT && Reception.isEpdcch(reception)) {
            EpdcchResources formula = plan.epdcchResources();
            int epdcch = Reception.location(reception);
            int subframe = Frames.subframe(outcome.tti() - Reception.delay(reception));
            epdcchTerms = new ResourceOrigin.EpdcchTerms(
                    formula.set(epdcch),
                    formula.eccesInPair(subframe),
                    formula.base(epdcch, subframe),
                    IntStream.range(0, set(0).position(Reception.delay(reception)))
                            .map(m -> formula.eccesInPair(Math.floorMod(outcome.tti() - set(0).delay(m), 10)))
                            .mapToObj(ecces -> ecces * formula.set(epdcch).numberPrbPairs())
                            .toList(),
                    formula.offset(epdcch, subframe));
        } else if (outcome.source() == ResourceSource.IMPLICIT && plan.isTdd()) {
            ImplicitResource formula = plan.implicitResource();
            int c = formula.block(nCce);
            terms = new ResourceOrigin.TddTerms(
                    set(0).size(),
                    set(0).position(Reception.delay(reception)),
                    c,
                    formula.blockStart(c),
                    formula.blockStart(c + 1));
        }
        return new ResourceOrigin(
                outcome.source(),
                outcome.sourceCell(),
                outcome.tti() - Reception.delay(reception),
                nCce,
                epdcch(reception),
                Reception.tpc(reception),
                outcome.sourceOffset(),
                terms,
                epdcchTerms);
    }

    record PlanTiming(Plan plan) implements Reasons.Timing {
        @Override
        public UeConfig config() {
            return plan.config();
        }

        @Override
        public boolean isUplink(long tti) {
            return plan.isUplink(Frames.subframe(tti));
        }

        @Override
        public int answerDelay(int cell, long tti) {
            return plan.timing(cell).answerDelay(Frames.subframe(tti));
        }

        @Override
        public int dlReference(int cell) {
            return plan.timing(cell).dlReference();
        }

        @Override
        public int ulReference(int cell) {
            return plan.timing(cell).ulReference();
        }

        @Override
        public boolean isSrsSubframe(long tti) {
            return plan.srsSubframes().isCellSubframe(tti);
        }

        @Override
        public List<Long> grantedPuschs(int cell, long tti, int ulIndex) {
            CellTiming timing = plan.timing(cell);
            long first = tti + timing.grantDelay(Frames.subframe(tti), ulIndex);
            return first == tti
                    ? List.of()
                    : timing.ulReference() == 0 && ulIndex == 3
                            ? List.of(first, tti + CellTiming.SECOND_PUSCH_DELAY)
                            : List.of(first);
        }

        @Override
        public long retransmission(int cell, long tti, int iPhich) {
            return tti + plan.timing(cell).retransmissionDelay(Frames.subframe(tti), iPhich);
        }

        @Override
        public boolean isSrOpportunity(long tti) {
            return plan.isSrOpportunity(tti);
        }

        @Override
        public int cceOfResource(long tti, int resource) {
            ImplicitResource formula = plan.implicitResource();
            AssociationSet set = plan.timing(0).answeringSet(Frames.subframe(tti));
            int m = set.position(answerDelay(0, tti));
            return IntStream.range(0, formula.blockStart(4))
                    .filter(nCce -> (plan.isTdd() ? formula.tdd(nCce, m, set.size()) : formula.fdd(nCce)) == resource)
                    .findFirst()
                    .orElse(-1);
        }
    }
}
