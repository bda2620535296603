package io.harqline.importers.internal.qualcomm;

import io.harqline.replay.InputException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipException;

/** Reads a log's container, keeps the packets that matter, and finds the SIM that has the LTE traffic. */
final class FirstPass {
    private final Map<Integer, Inventory> bySim = new TreeMap<>();
    private final List<String> warnings = new ArrayList<>();
    private final long damagedFrames;
    private final int sim;

    FirstPass(String name, InputStream raw, ItemFile items) throws IOException {
        Container container = open(name, raw);
        try {
            for (Item item = container.next(); item != null; item = container.next()) {
                Packet packet = Packet.of(item.code());
                byte[] body = item.body();
                if (packet != null && body != null) {
                    bySim.computeIfAbsent(item.sim(), unused -> new Inventory()).add(packet, item, body);
                }
                items.add(item);
            }
        } catch (EOFException | ZipException e) {
            warnings.add("the gzip data is " + (e instanceof EOFException ? "cut off" : "damaged")
                    + "; what comes before is imported");
        }
        items.finish();
        damagedFrames = container.damaged;
        sim = bySim.entrySet().stream()
                .max(Comparator.comparingLong(entry -> entry.getValue().weight()))
                .map(Map.Entry::getKey)
                .orElse(1);
        if (bySim.values().stream().filter(inventory -> inventory.weight() > 0).count() > 1) {
            warnings.add("several SIMs have LTE traffic; only number " + sim + ", which has the most, is imported");
        }
    }

    private static Container open(String name, InputStream raw) throws IOException {
        FileStart start = FileStart.read(raw);
        if (Container.isHdlc(start.head())) {
            return new HdlcContainer(start.whole());
        }
        if (Container.isDlf(start.head())) {
            return new DlfContainer(start.whole());
        }
        throw new InputException(
                name
                        + (start.head().length == 0
                                ? " is empty, not a Qualcomm log"
                                : " is not a Qualcomm log (.mi2log, .qmdl or .dlf, plain or gzip): its first 64 KiB hold no log packets"));
    }

    int sim() {
        return sim;
    }

    Inventory inventory() {
        return bySim.computeIfAbsent(sim, unused -> new Inventory());
    }

    long damaged() {
        return damagedFrames + inventory().unreadable;
    }

    List<String> warnings() {
        List<String> all = new ArrayList<>(warnings);
        inventory().versionProblems().forEach(problem -> all.add(problem + "; those packets are skipped"));
        if (inventory().count(Packet.PUSCH) == 0) {
            all.add("it has no " + Packet.PUSCH + ", so what the UE sent on PUSCH will look like silence");
        }
        return all;
    }
}
