package io.harqline.simulator.internal.loop;

import io.harqline.harq.Crc;
import io.harqline.harq.HarqEngine;
import io.harqline.harq.PdcchKind;
import io.harqline.harq.PhyEvents;
import io.harqline.harq.PuschKind;
import io.harqline.harq.TpcFormat;
import io.harqline.harq.UeConfig;
import io.harqline.simulator.internal.model.Timetable;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The UE under the simulation: it notes what it is told, which is the truth that verdicts are held against. */
final class RecordingUe implements PhyEvents {

    private static final Set<String> UPLINK_EVENTS =
            Set.of("sr", "csi", "UNGRANTED", "srs", "pathLoss", "response", "timerStarts", "timerStops", "configure");

    final HarqEngine engine;
    /** How often each kind of event came. */
    final Map<String, Integer> counts = new TreeMap<>();
    /** A hash of every call and its arguments, in order. */
    long digest;

    final Receptions receptions = new Receptions();
    private final Timetable timetable;
    private long now;

    RecordingUe(UeConfig config) {
        timetable = new Timetable(config);
        engine = HarqEngine.create(0, config, decision -> {});
        receptions.begin(0);
    }

    int count(String event) {
        return counts.getOrDefault(event, 0);
    }

    @Override
    public boolean pdcch(long tti, int cell, int nCce, int dai, int tpc, PdcchKind kind) {
        note(kind.name(), tti, cell, nCce, dai, tpc);
        receptions.set(tti, cell, kind == PdcchKind.SPS_RELEASE ? 1 : 0);
        return engine.pdcch(tti, cell, nCce, dai, tpc, kind);
    }

    @Override
    public boolean epdcch(
            long tti, int cell, int set, int nEcce, int antennaPort, int aro, int dai, int tpc, PdcchKind kind) {
        note(kind.name(), tti, cell, set, nEcce, antennaPort, aro, dai, tpc);
        counts.merge("set " + set + " port " + antennaPort + " aro " + aro, 1, Integer::sum);
        receptions.set(tti, cell, kind == PdcchKind.SPS_RELEASE ? 1 : 0);
        return engine.epdcch(tti, cell, set, nEcce, antennaPort, aro, dai, tpc, kind);
    }

    @Override
    public boolean pdsch(long tti, int cell, Crc crc) {
        note(crc.name(), tti, cell);
        receptions.set(tti, cell, crc.acks());
        return engine.pdsch(tti, cell, crc);
    }

    @Override
    public boolean spsPdsch(long tti, boolean ack) {
        note(ack ? "spsAck" : "spsNack", tti);
        receptions.set(tti, 0, ack ? 1 : 0);
        return engine.spsPdsch(tti, ack);
    }

    @Override
    public boolean ulGrant(long tti, int cell, int dai, int ulIndex, boolean csiRequest) {
        note(csiRequest ? "csiRequest" : "ulGrant", tti, cell, dai, ulIndex);
        receptions.setGrantDai(tti + timetable.cell(cell).puschDelay(tti), cell, dai);
        return engine.ulGrant(tti, cell, dai, ulIndex, csiRequest);
    }

    @Override
    public boolean phich(long tti, int cell, boolean ack, int iPhich) {
        note(ack ? "phichAck" : "phichNack", tti, cell, iPhich);
        return engine.phich(tti, cell, ack, iPhich);
    }

    @Override
    public boolean pusch(long tti, int cell, PuschKind kind, int dai) {
        note(kind.name(), tti, cell, dai);
        return engine.pusch(tti, cell, kind, dai);
    }

    @Override
    public boolean sr(long tti) {
        note("sr", tti);
        return engine.sr(tti);
    }

    @Override
    public boolean csi(long tti, int bits, int length) {
        return csi(tti, 0, bits, length);
    }

    @Override
    public boolean csi(long tti, int cell, int bits, int length) {
        note("csi", tti, cell, bits, length);
        return engine.csi(tti, cell, bits, length);
    }

    @Override
    public boolean srs(long tti) {
        note("srs", tti);
        return engine.srs(tti);
    }

    @Override
    public boolean tpc(long tti, TpcFormat format, int field) {
        note(format.name(), tti, field);
        return engine.tpc(tti, format, field);
    }

    @Override
    public boolean pathLoss(long tti, double db, double pCmax) {
        note("pathLoss", tti, Double.hashCode(db), Double.hashCode(pCmax));
        return engine.pathLoss(tti, db, pCmax);
    }

    @Override
    public boolean randomAccessResponse(long tti, int tpc, int rampUp) {
        note("response", tti, tpc, rampUp);
        return engine.randomAccessResponse(tti, tpc, rampUp);
    }

    @Override
    public boolean timeAlignment(long tti, boolean running) {
        note(running ? "timerStarts" : "timerStops", tti);
        return engine.timeAlignment(tti, running);
    }

    /** Ends a subframe; {@link #complete} is kept to catch the simulation calling it. */
    void endSubframe(long tti) {
        engine.complete(tti);
        now = tti + 1;
        receptions.begin(now);
    }

    @Override
    public long tti(int sfn, int subframe) {
        throw new AssertionError("the simulation counts time itself");
    }

    @Override
    public boolean configure(long tti, UeConfig config) {
        note("configure", tti);
        return engine.configure(tti, config);
    }

    @Override
    public boolean reset(long tti) {
        throw new AssertionError("the simulation has no resets");
    }

    @Override
    public boolean complete(long tti) {
        throw new AssertionError("completing is left to the caller");
    }

    private void note(String event, long tti, int... arguments) {
        if (tti != (UPLINK_EVENTS.contains(event) ? now + 4 : now)) {
            throw new AssertionError(event + " for subframe " + tti + " came in subframe " + now);
        }
        counts.merge(event, 1, Integer::sum);
        digest = (digest * 31 + event.hashCode()) * 31 + tti + Arrays.hashCode(arguments);
    }
}
