package io.harqline.explain.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.harqline.explain.DifferenceSummary;
import io.harqline.explain.Explanation;
import io.harqline.replay.Recording;
import io.harqline.replay.RecordingListener;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;

/** A trace that a test writes, with single quotes for legibility. */
final class Trace {
    static final String FDD = "'duplex':'fdd','cells':[{'tm':4,'prb':50}],'n1PucchAn':10";

    private final List<String> lines = new ArrayList<>();

    Trace(String config) {
        add("config", 0, config);
    }

    /** In configuration 2, subframe 12 answers 4, 5, 8 and 6, in the order of the list K. */
    static String tdd(String ackMode, int ulDlConfig) {
        return "'duplex':'tdd','ackMode':'" + ackMode + "','n1PucchAn':10,'cells':[{'tm':2,'prb':50,'ulDlConfig':"
                + ulDlConfig + ",'specialSubframe':7}]" + (ackMode.equals("format3") ? ",'n3':[50,51,52,53]" : "");
    }

    Trace add(String type, long tti, String fields) {
        lines.add("{'type':'" + type + "','tti':" + tti + (fields.isEmpty() ? "" : "," + fields) + "}\n");
        return this;
    }

    /** Adds an assignment with one block that decodes. */
    Trace ack(long tti, int cell, String fields) {
        return add("pdcch", tti, "'cell':" + cell + "," + fields).add("pdsch", tti, "'cell':" + cell + ",'tb':['ack']");
    }

    private Recording open() {
        return Recording.ofTrace(
                "trace",
                new ByteArrayInputStream(
                        String.join("", lines).replace('\'', '"').getBytes(UTF_8)));
    }

    String explain(long tti) {
        try (Recording recording = open()) {
            return Explanation.of(recording, 0, tti, new RecordingListener() {});
        }
    }

    List<String> causes() {
        DifferenceSummary summary = new DifferenceSummary();
        try (Recording recording = open()) {
            recording.replay(summary);
        }
        return summary.lines();
    }
}
