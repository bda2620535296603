package io.harqline.ringbuffers.internal.feed;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqline.harq.Flag;
import io.harqline.harq.PdcchKind;
import io.harqline.harq.PhyEvents;
import io.harqline.harq.Rule;
import io.harqline.harq.internal.event.ControlEvent;
import io.harqline.harq.internal.event.DecisionValue;
import io.harqline.harq.internal.event.Event;
import io.harqline.pucch.PucchFormat;
import io.harqline.pucch.Uci;
import io.harqline.pucch.internal.Epdcch;
import io.harqline.ringbuffers.Rig;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.agrona.concurrent.UnsafeBuffer;
import org.junit.jupiter.api.Test;

class PackedRecordsTest implements PackedReader.Listener {
    private final byte[] bytes = new byte[1 << 20];
    private final PackedWriter writer = new PackedWriter(bytes);
    private final List<String> seen = new ArrayList<>();

    @Override
    public void event(int ue, long tti, int event, boolean refused) {
        seen.add(ue + " " + tti + " " + event + " " + refused);
    }

    @Override
    public void decision(int ue, DecisionValue decision, long latencyNanos) {
        seen.add(ue + " " + Rig.describe(decision) + " " + decision.pucch().hasSrBit() + " " + latencyNanos);
    }

    @Test
    void theWordsAreThoseOfTheFormat() {
        DecisionValue decision = new DecisionValue();
        decision.set(104, 2, 1, 1);
        decision.pucch().onPucch(PucchFormat.F1A, 13, Uci.NO_RESOURCE).setAck(1, 1);
        writer.event(7, 100, Event.pdsch(0, 1, 1, false), false);
        writer.event(7, 100, Event.COMPLETE, false);
        writer.decision(7, decision, 900);

        int[] words = new int[writer.position() / Integer.BYTES];
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().get(words);
        assertThat(words).containsExactly(0x1CF, 0x1F, 96, 0x4000_0101, 0x4000_0009, 0x00B0_10AF, 900, 0x0210_0069);
    }

    @Test
    void everyFieldComesBackAtItsLimits() {
        Random random = new Random(1);
        DecisionValue decision = new DecisionValue();
        int[] ues = {0, 1, (1 << 26) - 2, (1 << 26) - 1, Integer.MAX_VALUE};
        long[] bases = {-4, 1L << 32, PhyEvents.MAX_TTI - 12};
        int[] events = {
            Event.COMPLETE,
            Event.COMPLETE_ALONE,
            Event.FORCED_CLOSE,
            Event.lost(Event.LOST, Long.MAX_VALUE),
            Event.pdcch(4, 2047, 4, 3, PdcchKind.SPS_RELEASE),
            Event.pdcch(4, Epdcch.of(1, 31, 110, 3), 4, 3, PdcchKind.SPS_RELEASE),
            ControlEvent.SRS,
            ControlEvent.pathLoss(2500, 400),
            ControlEvent.statedG(-1)
        };
        for (int i = 0; i < 10_000; i++) {
            int ue = ues[i / 3 % ues.length];
            long tti = bases[i / 50 % bases.length] + random.nextInt(12);
            int event = events[random.nextInt(events.length)];
            event(ue, tti, event, i % 7 == 0);
            writer.event(ue, tti, event, i % 7 == 0);
            decision.set(
                    tti + 4,
                    random.nextInt(Rule.values().length),
                    random.nextInt(1 << Flag.values().length),
                    random.nextInt(128));
            decision.pucch().clear();
            decision.pusch().clear();
            if (random.nextBoolean()) {
                fill(
                                decision.pucch()
                                        .onPucch(
                                                PucchFormat.values()[i % 7],
                                                random.nextInt(32_768),
                                                random.nextInt(2) * 32_768 - 1),
                                random)
                        .setSr(random.nextBoolean(), random.nextBoolean());
            }
            if (random.nextBoolean()) {
                fill(decision.pusch().onPusch(i % 5).setNBundled(i % 13), random);
            }
            if (random.nextBoolean()) {
                decision.setSrs(random.nextBoolean(), decision.pucch().isSent() && random.nextBoolean());
                decision.setPower(random.nextInt(-5000, 401));
            }
            long latency = random.nextInt(2) * (1L << 31) - 1;
            decision(ue, decision, latency);
            writer.decision(ue, decision, latency);
        }
        List<String> written = List.copyOf(seen);
        seen.clear();
        new PackedReader(this).read(new UnsafeBuffer(bytes), 0, writer.position());

        assertThat(seen).isEqualTo(written);
    }

    private static Uci fill(Uci uci, Random random) {
        int acks = random.nextInt(22);
        int csi = random.nextInt(12);
        return uci.setAck(random.nextInt(1 << acks), acks).setCsi(random.nextInt(1 << csi), csi);
    }
}
