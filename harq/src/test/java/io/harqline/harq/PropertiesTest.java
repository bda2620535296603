package io.harqline.harq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import com.sun.management.ThreadMXBean;
import io.harqline.harq.Traffic.Noise;
import io.harqline.pucch.Uci;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What must hold for any traffic. {@code -Dharqline.seeds=N} runs more of it. */
class PropertiesTest {
    private static final int SEEDS = Integer.getInteger("harqline.seeds", 150);

    private static Stream<Traffic> traffic(Noise noise, boolean repetition) {
        return IntStream.range(0, SEEDS).mapToObj(seed -> new Traffic(seed, noise, repetition));
    }

    @Test
    void theOrderOfEventsInOpenSubframesChangesNothing() {
        Random random = new Random(1);
        traffic(Noise.IMPOSSIBLE, true).forEach(traffic -> {
            // Each event moves up to 20 marks earlier, and to any place between two marks.
            NavigableMap<Double, Step> shuffled = new TreeMap<>();
            int marks = 0;
            for (Step step : traffic.steps) {
                shuffled.put(step.isMark() ? ++marks : marks + random.nextDouble() - random.nextInt(20), step);
            }
            Ue inOrder = new Ue(traffic.config).play(traffic.steps);
            Ue mixed = new Ue(traffic.config).play(List.copyOf(shuffled.values()));

            assertSameDecisions(mixed, inOrder, traffic);
            assertThat(mixed.leftOut).isEqualTo(inOrder.leftOut);
        });
    }

    @Test
    void anEngineRestoredAtAnyPointGoesOnAsTheOriginalDoes() {
        Random random = new Random(2);
        traffic(Noise.EVERYTHING, true).forEach(traffic -> {
            Ue original = new Ue(traffic.config).play(traffic.steps);
            Ue restored = new Ue(traffic.config);
            for (Step step : traffic.steps) {
                if (random.nextInt(15) == 0) {
                    restored.restoreFromCheckpoint();
                }
                step.call().accept(restored.engine);
            }

            assertSameDecisions(restored, original, traffic);
            // A window that is withheld anyway may count a second SPS result differently.
            Predicate<String> counted = event -> !event.endsWith("SECOND_SPS_IN_WINDOW");
            assertThat(restored.leftOut.stream().filter(counted))
                    .containsExactlyElementsOf(
                            original.leftOut.stream().filter(counted).toList());
        });
    }

    private static void assertSameDecisions(Ue actual, Ue expected, Traffic traffic) {
        assertThat(actual.decisions).hasSameSizeAs(expected.decisions);
        for (int i = 0; i < expected.decisions.size(); i++) {
            assertThat(actual.decisions.get(i)).as(traffic::toString).isEqualTo(expected.decisions.get(i));
        }
    }

    @Test
    void noInputGivesAMalformedDecision() {
        Set<Rule> rules = EnumSet.noneOf(Rule.class);
        traffic(Noise.EVERYTHING, true).forEach(traffic -> {
            long last = -1;
            for (Sent sent : new Ue(traffic.config).play(traffic.steps).decisions) {
                assertThat(sent.tti()).isGreaterThan(last);
                assertThat(sent).as(traffic::toString).matches(PropertiesTest::isWellFormed);
                last = sent.tti();
                rules.add(sent.rule());
            }
        });
        assertThat(rules).as("the traffic reaches nearly every rule").hasSizeGreaterThan(Rule.values().length - 3);
    }

    private static boolean isWellFormed(Sent sent) {
        Uci pucch = sent.pucch();
        Uci pusch = sent.pusch();
        boolean puschFits = pusch.isSent()
                ? !pusch.isPucch()
                        && !sent.flags().contains(Flag.PUSCH_FORBIDDEN)
                        && !pusch.sr()
                        && pusch.ackLength() + pusch.csiLength() > 0
                        && pusch.ackLength() <= (pucch.isSent() ? 0 : 21)
                        && pusch.nBundled() <= 9
                : pusch.equals(new Uci());
        return puschFits
                && (pucch.isSent() ? fitsItsFormat(pucch) : pucch.equals(new Uci()))
                && (sent.nHarq() > 0) == (pucch.ackLength() > 0)
                && Stream.of(pucch, pusch)
                        .allMatch(uci -> uci.ack() >>> uci.ackLength() == 0 && uci.csi() >>> uci.csiLength() == 0);
    }

    private static boolean fitsItsFormat(Uci uci) {
        int ack = uci.ackLength();
        int csi = uci.csiLength();
        boolean fits = switch (uci.format()) {
            case F1 -> ack == 0 && csi == 0 && uci.sr();
            case F1A -> ack == 1 && csi == 0;
            case F1B -> ack == 2 && csi == 0;
            case F2 -> ack <= 2 && csi > 0 && !uci.sr();
            case F2A -> ack == 1 && csi > 0 && !uci.sr();
            case F2B -> ack == 2 && csi > 0 && !uci.sr();
            case F3 -> ack > 0 && ack + csi + (uci.hasSrBit() ? 1 : 0) <= 22 && (uci.hasSrBit() || !uci.sr());
        };
        return fits && uci.resource() >= 0 && uci.resourceP1() >= Uci.NO_RESOURCE;
    }

    /** Repetition is left out: a lost reception shifts the later runs, which changes what is sent but not its truth. */
    @Test
    void aReportedLossNeverGivesAnAckThatTheFullInputWouldNot() {
        // The host must repeat what it says of the timer, if that is lost.
        forEachVictim(step -> !step.isMark() && !step.verb().equals("timer"), (steps, index) -> {
            Step lost = steps.remove(index);
            String report = switch (lost.verb()) {
                case "activate", "release", "reset" -> lost.tti() + " lostSps";
                case "config" -> lost.tti() + " lostConfig";
                default -> "";
            };
            steps.addAll(index, Step.parse(lost.tti() + " lost; " + report));
            return index;
        });
    }

    @Test
    void norDoesALateEventOnceItHasCome() {
        Random random = new Random(3);
        List<String> verbs = List.of("dl", "activate", "release", "crc", "sps", "grant");
        forEachVictim(step -> verbs.contains(step.verb()), (steps, index) -> {
            int later = Math.min(steps.size() - 2, index + random.nextInt(1, 60));
            steps.add(later, steps.remove(index));
            return later;
        });
    }

    private interface Mishap {
        /** Does something to a step, and returns the index at which the engine learns of it. */
        int befall(List<Step> steps, int index);
    }

    private static void forEachVictim(Predicate<Step> eligible, Mishap mishap) {
        Random random = new Random(4);
        traffic(Noise.NONE, false).forEach(traffic -> {
            Map<Long, Sent> full = new HashMap<>();
            new Ue(traffic.config).play(traffic.steps).decisions.forEach(sent -> full.put(sent.tti(), sent));
            for (int index = 0; index < traffic.steps.size(); index++) {
                Step victim = traffic.steps.get(index);
                boolean lasting =
                        List.of("config", "reset", "activate", "release").contains(victim.verb());
                if (eligible.test(victim) && (lasting || random.nextInt(60) == 0)) {
                    List<Step> steps = new ArrayList<>(traffic.steps);
                    int known = mishap.befall(steps, index);
                    Ue ue = new Ue(traffic.config).play(steps.subList(0, known));
                    ue.decisions.clear();
                    for (Sent sent : ue.play(steps.subList(known, steps.size())).decisions) {
                        if (!isSafe(sent, full.get(sent.tti()))) {
                            fail(
                                    "%s befell step %d: %s, not %s%n%s",
                                    victim, known, sent, full.get(sent.tti()), traffic);
                        }
                    }
                }
            }
        });
    }

    /** With channel selection even 00 can mean ACK, so on PUCCH only silence or the very same bits will do. */
    private static boolean isSafe(Sent sent, Sent full) {
        boolean acknowledgesNothing =
                sent.pucch().ackLength() == 0 && sent.pusch().ack() == 0;
        // A run that withholds a window says nothing of what it held.
        return acknowledgesNothing
                || (full != null
                        && (sent.air().equals(full.air()) || full.flags().contains(Flag.EVENTS_LOST)));
    }

    @Test
    void nothingIsAllocatedAfterStartUp() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        List<Traffic> all = traffic(Noise.EVERYTHING, true).limit(60).toList();
        long[] decisions = {0};
        long least = Long.MAX_VALUE;
        // The first round loads the classes. The JVM itself may allocate once when it compiles, but not in every round.
        for (int round = 0; round < 4; round++) {
            long allocated = 0;
            for (Traffic traffic : all) {
                HarqEngine engine = HarqEngine.create(0, traffic.config, decision -> decisions[0]++);
                Phich phich = Phich.of(traffic.config, 0, Phich.Resource.ONE);
                Step[] steps = traffic.steps.toArray(Step[]::new);
                long before = threads.getCurrentThreadAllocatedBytes();
                for (Step step : steps) {
                    step.call().accept(engine);
                }
                phich.puschSubframe(phich.subframe(2) + 10, phich.group(2, 0, 0) + phich.sequence(0, 0));
                engine.complete(engine.tti(300, 0));
                allocated += threads.getCurrentThreadAllocatedBytes() - before;
            }
            least = Math.min(least, allocated);
        }
        assertThat(decisions[0]).isGreaterThan(10_000);
        assertThat(least).isZero();
    }
}
