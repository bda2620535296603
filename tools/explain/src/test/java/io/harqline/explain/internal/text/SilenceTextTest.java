package io.harqline.explain.internal.text;

import static io.harqline.explain.internal.text.Trace.FDD;
import static io.harqline.explain.internal.text.Trace.tdd;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Measurement gaps and time alignment. */
class SilenceTextTest {
    private static final String SR = ",'sr':{'resource':3,'configIndex':157}";

    /** 13 to 18, 53 to 58 and so on (TS 36.331 5.5.2.9). */
    private static final String GAPS = ",'measGap':{'gapPattern':0,'gapOffset':13}";

    @Test
    void aGapDropsAllThatIsDueAndNamesItsOwnSpecification() {
        Trace trace = new Trace(FDD + SR + GAPS)
                .ack(50, 0, "'nCce':0")
                .add("ulGrant", 50, "")
                .add("sr", 54, "")
                .add("expect", 54, "'channel':'pusch'");

        assertThat(trace.explain(54))
                .contains(
                        "right after it (TS 36.321 5.4.2.2)",
                        "(54 - 13) mod 40 = 1, so the gap from 53 to 58 holds this subframe",
                        "HARQ-ACK is dropped, and not delayed: a measurement gap",
                        "The SR is not signalled: a measurement gap",
                        "The PUSCH is not sent: a measurement gap")
                .doesNotContain("repetition", "TS 36.213 TS");
        assertThat(trace.causes()).singleElement().asString().contains(" (TS 36.321 5.4.2.2).");
    }

    @Test
    void theUplinkSubframeAfterAGapIsClosedExceptForMessage3() {
        Trace trace = new Trace(FDD + GAPS).add("pusch", 19, "'kind':'randomAccess'");

        assertThat(trace.explain(19))
                .contains("mod 40 = 6, so the gap from 13 to 18 has just ended", "message 3 of random access is sent")
                .doesNotContain("The PUSCH is not sent");
        assertThat(trace.explain(20)).contains("DTX (measurement gap)").doesNotContain("Measurement gap (");
    }

    @Test
    void aWindowShowsTheGapsOfItsOwnTime() {
        Trace trace = new Trace(tdd("bundling", 2) + GAPS).add("config", 20, tdd("bundling", 2));

        assertThat(trace.explain(14)).contains("the gap from 13 to 18 holds this subframe");
        assertThat(trace.explain(22)).containsPattern("0 +18 +4 +2 +nothing +DTX \\(measurement gap\\)");
    }

    @Test
    void theLossOfAlignmentIsFoundHoweverLongAgoItWas() {
        Trace trace = new Trace(FDD + SR)
                .ack(8, 0, "'nCce':0")
                .add("timeAlignment", 10, "'running':false")
                .ack(998, 0, "'nCce':0")
                .add("ulGrant", 998, "")
                .add("timeAlignment", 1000, "'running':true")
                .ack(1000, 0, "'nCce':0")
                .add("config", 1020, FDD + SR)
                .ack(1020, 0, "'nCce':0");

        assertThat(trace.explain(10)).contains("the timeAlignmentTimer stops, which drops what waits");
        assertThat(trace.explain(12))
                .contains(
                        "is not running (TS 36.321 5.2)",
                        "it was reported as stopped in subframe 10",
                        "what cell 0 received in subframe 8 is not answered");
        assertThat(trace.explain(1002))
                .contains(
                        "Sent\n  nothing",
                        "runs again from subframe 1000; it was reported as stopped in subframe 10",
                        "what cell 0 received in subframe 998 is not answered",
                        "the grant in subframe 998 gives no PUSCH");
        assertThat(trace.explain(1004))
                .contains("PUCCH 1a", "released until the next configuration")
                .doesNotContain("is not answered");
        assertThat(trace.explain(1024)).contains("PUCCH 1a").doesNotContain("Time alignment");
    }
}
