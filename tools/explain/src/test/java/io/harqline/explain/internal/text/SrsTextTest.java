package io.harqline.explain.internal.text;

import static io.harqline.explain.internal.text.Trace.FDD;
import static io.harqline.explain.internal.text.Trace.tdd;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** The cases of TS 36.213 8.2. */
class SrsTextTest {
    /** The cell's SRS subframes are 0 and 5, and this UE's instances are in subframe 0. */
    private static Trace fdd(boolean simultaneous) {
        return new Trace(FDD + ",'csi':{'resource':1},'srs':{'subframeConfig':3,'configIndex':7,"
                + "'ackNackSrsSimultaneousTransmission':" + simultaneous + "}");
    }

    @Test
    void aPucchIsShortenedInEverySrsSubframeOfTheCell() {
        Trace trace = fdd(true)
                .ack(6, 0, "'nCce':0")
                .ack(7, 0, "'nCce':0")
                .add("srs", 10, "")
                .ack(11, 0, "'nCce':0");

        assertThat(trace.explain(10))
                .contains("\n  an SRS\n", "format 1a is shortened", "subframeConfig 3", "which the PUCCH leaves free");
        assertThat(trace.explain(11)).doesNotContain("SRS");
        assertThat(trace.explain(15)).contains("format 1a is shortened", "even where this UE does not sound");
    }

    @Test
    void aDroppedSrsHasItsReason() {
        assertThat(fdd(false).ack(6, 0, "'nCce':0").add("srs", 10, "").explain(10))
                .contains("ackNackSrsSimultaneousTransmission is not set", "dropped: the PUCCH needs the last symbol");
        assertThat(fdd(true).add("csi", 10, "'bits':'1'").add("srs", 10, "").explain(10))
                .contains("format 2 is not shortened", "it has no shortened form", "the SRS is dropped");
        assertThat(fdd(true)
                        .add("pusch", 10, "'kind':'randomAccess'")
                        .add("srs", 10, "")
                        .explain(10))
                .contains("dropped: it gives way to message 3");
        assertThat(fdd(true).add("pusch", 10, "").add("srs", 10, "").explain(10))
                .contains("the SRS is sent", "which the PUSCH leaves free");
    }

    @Test
    void anSrsInUpPtsMakesASpecialSubframeADecision() {
        // srs-ConfigIndex 11 has a period of 5 and offset 1 (Table 8.2-2).
        assertThat(new Trace(tdd("bundling", 2) + ",'srs':{'subframeConfig':0,'configIndex':11}")
                        .add("srs", 11, "")
                        .explain(11))
                .startsWith("Special subframe 11 ")
                .contains("Sent\n  an SRS\n", "the SRS is sent, in UpPTS");
    }

    @Test
    void differencesAreGroupedByTheirOwnCause() {
        Trace trace = fdd(true)
                .add("csi", 10, "'bits':'1'")
                .add("srs", 10, "")
                .add("expect", 10, "'format':'2','srs':true")
                .ack(11, 0, "'nCce':0")
                .add("expect", 15, "'format':'1a','shortened':false")
                .add("srs", 20, "")
                .add("expect", 20, "'channel':'none'")
                .add("expect", 30, "'channel':'srs'");

        assertThat(trace.causes())
                .satisfiesExactly(
                        line -> assertThat(line)
                                .contains(
                                        "an SRS, where the standard asks for none", "format 2, which is not shortened"),
                        line -> assertThat(line)
                                .contains("1a at full length, where the standard asks for the shortened form"),
                        line -> assertThat(line).contains("no SRS, where the standard asks for one", "TS 36.213 8.2"),
                        line -> assertThat(line).contains("an SRS, where the standard asks for none: no srs event"));
        assertThat(trace.explain(15).split("Differs", -1)[1])
                .contains("1a, not shortened", "format 1a is shortened: this is");
        assertThat(trace.explain(20).split("Differs", -1)[1])
                .contains("asks for an SRS", "with nothing else in the subframe");
        assertThat(trace.explain(30).split("Differs", -1)[1]).contains("the UE sent only an SRS", "no srs event");
    }
}
