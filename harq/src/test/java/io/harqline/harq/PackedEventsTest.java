package io.harqline.harq;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqline.harq.internal.engine.Engine;
import io.harqline.harq.internal.event.ControlEvent;
import io.harqline.harq.internal.event.DecisionValue;
import io.harqline.harq.internal.event.Event;
import io.harqline.harq.internal.event.EventEncoder;
import io.harqline.pucch.PucchFormat;
import io.harqline.pucch.Uci;
import io.harqline.pucch.internal.Epdcch;
import java.util.BitSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** The packed form in which events cross the ring and lie in a journal. */
class PackedEventsTest {
    /** Keeps every word, and answers as a full ring does. */
    private static final class FullRing extends EventEncoder {
        final BitSet words = new BitSet();

        @Override
        protected long lastClosed() {
            return 0;
        }

        @Override
        public boolean submit(long tti, int event) {
            words.set(event);
            return false;
        }

        @Override
        public boolean configure(long tti, UeConfig config) {
            return submit(tti, Event.CONFIG);
        }
    }

    @Test
    void aWordIsWellFormedExactlyIfSomeCallMakesIt() {
        FullRing ring = new FullRing();
        boolean taken = ring.sr(0) || ring.reset(0) || ring.complete(0) || ring.configure(0, Configs.parse("fdd:1"));
        taken |= ring.submit(0, Event.COMPLETE_ALONE) || ring.spsPdsch(0, true) || ring.spsPdsch(0, false);
        for (int cell = 0; cell < 5; cell++) {
            for (int i = 0; i < 5 * 4 * 3 * 2048; i++) {
                int dai = i % 5;
                int field = i / 5 % 4;
                taken |= ring.pdcch(0, cell, i / 60, dai, field, PdcchKind.values()[i / 20 % 3]);
                if (i < 60) {
                    taken |= ring.pdsch(0, cell, Crc.values()[i % 6])
                            || ring.ulGrant(0, cell, dai, field, i < 20)
                            || ring.phich(0, cell, i < 20, field % 2)
                            || ring.pusch(0, cell, PuschKind.values()[field], dai);
                }
            }
        }
        for (int length = 1; length <= 11; length++) {
            for (int bits = 0; bits < 1 << length; bits++) {
                for (int cell = 0; cell < 5; cell++) {
                    taken |= ring.csi(0, cell, bits, length);
                }
            }
        }
        taken |= makeEveryControlCall(ring);
        ring.synchronize(0, 0);
        ring.words.set(Event.FORCED_CLOSE);
        IntStream.range(0, 4).map(Event::reset).forEach(ring.words::set);
        for (int loss : new int[] {Event.LOST, Event.LOST_SPS, Event.LOST_CONFIG}) {
            IntStream.range(0, 1 << 14).map(span -> Event.lost(loss, span)).forEach(ring.words::set);
        }

        assertThat(taken).as("every call passes on that its event was lost").isFalse();
        assertThat(ring.words.stream().allMatch(Event::isWellFormed)).isTrue();
        assertThat(IntStream.range(0, 1 << 22).filter(word -> Event.isWellFormed(word) && !ring.words.get(word)))
                .isEmpty();
        assertThat(Event.isWellFormed(Event.lost(Event.LOST, Long.MAX_VALUE))).isTrue();
        assertThat(Event.isWellFormed(Event.of(Event.LOST, 0, 1 << 20))).isFalse();
        assertThat(Event.isWellFormed(Event.pdcch(0, Epdcch.of(1, 31, 110, 3), 1, 0, PdcchKind.ASSIGNMENT)))
                .isTrue();
        assertThat(Event.isWellFormed(Event.pdcch(0, Epdcch.of(0, 0, 111, 0), 1, 0, PdcchKind.ASSIGNMENT)))
                .isFalse();
        assertThat(Event.isWellFormed(ControlEvent.pathLoss(2500, 401))).isFalse();
        assertThat(Event.isWellFormed(ControlEvent.statedG(-301 * ControlEvent.STEPS_IN_DB)))
                .isFalse();
    }

    private static boolean makeEveryControlCall(FullRing ring) {
        boolean taken = ring.srs(0) || ring.timeAlignment(0, true) || ring.timeAlignment(0, false);
        for (int i = 0; i < 4; i++) {
            taken |= ring.tpc(0, TpcFormat.FORMAT_3, i) || ring.tpc(0, TpcFormat.FORMAT_3A, i % 2);
            ring.words.set(ControlEvent.statedAlignment(i < 2, i % 2 == 0));
        }
        for (int i = 0; i < 8 * 1201; i++) {
            taken |= ring.randomAccessResponse(0, i % 8, i / 8);
        }
        for (int i = 0; i < 4 * 2501; i++) {
            taken |= ring.pathLoss(0, (i >> 2) / 10.0, -40 + (i & 3) / 10.0);
        }
        return taken;
    }

    @Test
    void aWordGivesBackItsKinds() {
        for (PdcchKind kind : PdcchKind.values()) {
            assertThat(Event.pdcchKind(Event.pdcch(4, 2047, 4, 3, kind))).isEqualTo(kind);
        }
        for (Crc crc : Crc.values()) {
            assertThat(Event.crc(Event.pdsch(4, crc.acks(), crc.blocks(), false)))
                    .isEqualTo(crc);
        }
        assertThat(Event.hasKind(Event.CONFIG)).isTrue();
        assertThat(Event.hasKind(Event.COMPLETE)).isFalse();
    }

    @Test
    void takeSaysWhetherAnEventCameInTime() {
        Engine engine = (Engine) new Ue("tdd2:1 bundling").play("14 dl dai=1; 15 complete").engine;
        int ack = Event.pdsch(0, 1, 1, false);

        assertThat(LongStream.of(4, 14, 16, 63, 64).mapToObj(tti -> engine.take(tti, ack)))
                .containsExactly(false, true, true, true, false);
        assertThat(engine.take(4, Event.reset(Event.NO_SPS))).isTrue();
        assertThat(engine.take(4, Event.COMPLETE)).isTrue();
    }

    /** A replay finds a wrong output by this comparison, so each thing that a host acts on must count. */
    @Test
    void decisionsDifferIfAnythingThatIsSentDiffers() {
        DecisionValue sent = new DecisionValue();
        sent.set(4, Rule.FDD_ONE_CELL.ordinal(), 0, 1);
        sent.pucch().setAck(1, 1).onPucch(PucchFormat.F1A, 7, Uci.NO_RESOURCE);
        sent.pusch().setCsi(1, 1).onPusch(1);
        Predicate<Consumer<DecisionValue>> sameAfter = change -> {
            DecisionValue copy = new DecisionValue();
            copy.copyFrom(sent);
            change.accept(copy);
            return copy.sendsSameAs(sent);
        };

        assertThat(sameAfter)
                .accepts(copy -> {}, copy -> copy.set(4, 0, 1 << Flag.FORCED_CLOSE.ordinal(), 1))
                .rejects(
                        copy -> copy.pucch().setAck(0, 1),
                        copy -> copy.pusch().clear(),
                        copy -> copy.setSrs(true, false),
                        copy -> copy.setSrs(false, true),
                        copy -> copy.setPower(0),
                        copy -> copy.set(4, 0, 0, 2),
                        copy -> copy.set(4, 0, 1 << Flag.PUSCH_FORBIDDEN.ordinal(), 1));
    }
}
