package io.harqline.harq;

import io.harqline.harq.internal.engine.Engine;
import io.harqline.harq.internal.event.Event;
import io.harqline.pucch.internal.Bits;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * One call of an engine, read from text such as {@code 14 dl1 AN dai=2 cce=5}: the subframe, a verb with the cell if it
 * is not the primary, and arguments. A number that is not given is 0.
 *
 * <ul>
 *   <li>{@code dl}, {@code activate}, {@code release}: a PDCCH with {@code cce}, {@code dai} and {@code tpc}. CRC
 *       results (A, N, AA, AN, NA, NN) after it add a second step, for the PDSCH.
 *   <li>{@code crc AN}, {@code sps A}, {@code grant dai=1 index=2 csi}, {@code phich N i=1}, {@code pusch GRANTED
 *       dai=1}, {@code sr}, {@code csi 101}, {@code reset}, {@code synchronize}, {@code complete}, and {@code config} with a line of
 *       {@link Configs}.
 *   <li>A PDCCH with {@code ecce} is an EPDCCH, and may have {@code set}, {@code port} and {@code aro}.
 *   <li>{@code srs}, {@code tpc 2}, {@code tpc 1 3A}, {@code pathLoss 100.5 23}, {@code rar tpc=5 ramp=4}, {@code timer stop}, {@code timer start}.
 *   <li>What only the runtime reports: {@code force}, {@code lost span=2}, {@code lostSps}, {@code lostConfig}.
 * </ul>
 */
record Step(long tti, String verb, String text, Consumer<HarqEngine> call) {
    private static final Map<String, Crc> CRCS = Map.of(
            "A",
            Crc.ACK,
            "N",
            Crc.NACK,
            "AA",
            Crc.ACK_ACK,
            "AN",
            Crc.ACK_NACK,
            "NA",
            Crc.NACK_ACK,
            "NN",
            Crc.NACK_NACK);

    /** Reads steps that semicolons part. */
    static List<Step> parse(String script) {
        List<Step> steps = new ArrayList<>();
        for (String text : script.split(";", -1)) {
            if (!text.isBlank()) {
                add(steps, text.strip());
            }
        }
        return steps;
    }

    private static void add(List<Step> steps, String text) {
        List<String> words = List.of(text.split(" ", -1));
        long tti = Long.parseLong(words.get(0));
        String name = words.get(1);
        int digit = Character.digit(name.charAt(name.length() - 1), 10);
        String verb = digit < 0 ? name : name.substring(0, name.length() - 1);
        int cell = Math.max(0, digit);
        List<String> args = words.subList(2, words.size());
        if ((verb.equals("dl") || verb.equals("activate")) && !args.isEmpty() && CRCS.containsKey(args.get(0))) {
            add(steps, (tti + " " + name + " " + String.join(" ", args.subList(1, args.size()))).strip());
            add(steps, tti + " crc" + cell + " " + args.get(0));
        } else {
            steps.add(new Step(tti, verb, text, call(tti, verb, cell, args)));
        }
    }

    private static Consumer<HarqEngine> call(long tti, String verb, int cell, List<String> args) {
        int dai = number(args, "dai=");
        boolean ack = args.contains("A");
        return switch (verb) {
            case "dl" -> pdcch(tti, cell, args, PdcchKind.ASSIGNMENT);
            case "activate" -> pdcch(tti, cell, args, PdcchKind.SPS_ACTIVATION);
            case "release" -> pdcch(tti, cell, args, PdcchKind.SPS_RELEASE);
            case "crc" -> {
                Crc crc = CRCS.get(args.get(0));
                yield engine -> engine.pdsch(tti, cell, crc);
            }
            case "sps" -> engine -> engine.spsPdsch(tti, ack);
            case "grant" -> {
                int index = number(args, "index=");
                boolean csi = args.contains("csi");
                yield engine -> engine.ulGrant(tti, cell, dai, index, csi);
            }
            case "phich" -> {
                int iPhich = number(args, "i=");
                yield engine -> engine.phich(tti, cell, ack, iPhich);
            }
            case "pusch" -> {
                PuschKind kind = args.isEmpty() ? PuschKind.UNGRANTED : PuschKind.valueOf(args.get(0));
                yield engine -> engine.pusch(tti, cell, kind, dai);
            }
            case "sr" -> engine -> engine.sr(tti);
            case "csi" -> {
                int bits = (int) Bits.parse(args.get(0));
                int length = args.get(0).length();
                yield engine -> engine.csi(tti, cell, bits, length);
            }
            case "config" -> {
                UeConfig config = Configs.parse(String.join(" ", args));
                yield engine -> engine.configure(tti, config);
            }
            case "srs" -> engine -> engine.srs(tti);
            case "tpc" -> {
                TpcFormat format = args.contains("3A") ? TpcFormat.FORMAT_3A : TpcFormat.FORMAT_3;
                int field = Integer.parseInt(args.get(0));
                yield engine -> engine.tpc(tti, format, field);
            }
            case "pathLoss" -> {
                double db = Double.parseDouble(args.get(0));
                double pCmax = Double.parseDouble(args.get(1));
                yield engine -> engine.pathLoss(tti, db, pCmax);
            }
            case "rar" -> {
                int tpc = number(args, "tpc=");
                int rampUp = number(args, "ramp=");
                yield engine -> engine.randomAccessResponse(tti, tpc, rampUp);
            }
            case "timer" -> {
                boolean running = args.contains("start");
                yield engine -> engine.timeAlignment(tti, running);
            }
            case "reset" -> engine -> engine.reset(tti);
            case "complete" -> engine -> engine.complete(tti);
            case "force" -> internal(tti, Event.FORCED_CLOSE);
            case "synchronize" -> engine -> engine.synchronize((int) (tti / 10 % 1024), (int) (tti % 10));
            case "lost" -> internal(tti, Event.lost(Event.LOST, number(args, "span=")));
            case "lostSps" -> internal(tti, Event.lost(Event.LOST_SPS, number(args, "span=")));
            case "lostConfig" -> internal(tti, Event.lost(Event.LOST_CONFIG, number(args, "span=")));
            default -> throw new AssertionError("unknown verb " + verb);
        };
    }

    private static Consumer<HarqEngine> pdcch(long tti, int cell, List<String> args, PdcchKind kind) {
        int nCce = number(args, "cce=");
        int dai = number(args, "dai=");
        int tpc = number(args, "tpc=");
        if (args.stream().anyMatch(arg -> arg.startsWith("ecce="))) {
            int set = number(args, "set=");
            int nEcce = number(args, "ecce=");
            int port = number(args, "port=");
            int aro = number(args, "aro=");
            return engine -> engine.epdcch(tti, cell, set, nEcce, port, aro, dai, tpc, kind);
        }
        return engine -> engine.pdcch(tti, cell, nCce, dai, tpc, kind);
    }

    private static Consumer<HarqEngine> internal(long tti, int event) {
        return engine -> ((Engine) engine).take(tti, event);
    }

    private static int number(List<String> args, String prefix) {
        for (String arg : args) {
            if (arg.startsWith(prefix)) {
                return Integer.parseInt(arg.substring(prefix.length()));
            }
        }
        return 0;
    }

    boolean isMark() {
        return verb.equals("complete") || verb.equals("force");
    }

    @Override
    public String toString() {
        return text;
    }
}
