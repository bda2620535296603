package io.harqline.replay.internal.trace;

import io.harqline.harq.AckMode;
import io.harqline.harq.Duplex;
import io.harqline.harq.EpdcchSetConfig;
import io.harqline.harq.PdcchKind;
import io.harqline.harq.PowerControlConfig;
import io.harqline.harq.PuschKind;
import io.harqline.harq.TpcFormat;
import io.harqline.pucch.CyclicPrefix;
import io.harqline.pucch.PucchFormat;
import io.harqline.replay.InputException;
import io.harqline.replay.internal.io.Spelling;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The words of a trace for the constants of an enum. Traces are compared in lower case. */
public record Words<E>(List<E> values, List<String> names, List<String> lowerCase) {
    public static final Words<Duplex> DUPLEX = of(Duplex.values(), "fdd", "tdd");
    public static final Words<CyclicPrefix> PREFIX = of(CyclicPrefix.values(), "normal", "extended");
    public static final Words<AckMode> ACK_MODE =
            of(AckMode.values(), "single", "bundling", "multiplexing", "channelSelection", "format3");
    public static final Words<PdcchKind> PDCCH_KIND =
            of(PdcchKind.values(), "assignment", "spsActivation", "spsRelease");
    public static final Words<PuschKind> PUSCH_KIND =
            of(new PuschKind[] {PuschKind.RANDOM_ACCESS, PuschKind.CSI_ONLY}, "randomAccess", "csiOnly");
    public static final Words<Boolean> RESULT = of(new Boolean[] {false, true}, "nack", "ack");
    public static final Words<UciLine.Channel> CHANNEL = of(UciLine.Channel.values(), "none", "pucch", "pusch", "srs");
    public static final Words<TpcFormat> TPC_FORMAT = of(TpcFormat.values(), "3", "3A");
    public static final Words<EpdcchSetConfig.TransmissionType> TRANSMISSION_TYPE =
            of(EpdcchSetConfig.TransmissionType.values(), "localised", "distributed");
    public static final Words<PowerControlConfig.DeltaF> DELTA_F = of(
            PowerControlConfig.DeltaF.values(),
            "format1",
            "format1b",
            "format1bCS",
            "format2",
            "format2a",
            "format2b",
            "format3");
    public static final Words<PowerControlConfig.DeltaTxD> DELTA_TX_D =
            of(PowerControlConfig.DeltaTxD.values(), "format1", "format1a1b", "format1bCS", "format22a2b", "format3");
    public static final Words<PucchFormat> FORMAT = of(
            PucchFormat.values(),
            Arrays.stream(PucchFormat.values()).map(PucchFormat::label).toArray(String[]::new));
    public static final Words<LineType> TYPE = of(
            LineType.values(),
            Arrays.stream(LineType.values()).map(LineType::word).toArray(String[]::new));

    private static <E> Words<E> of(E[] values, String... names) {
        return new Words<>(
                List.of(values),
                List.of(names),
                Arrays.stream(names).map(name -> name.toLowerCase(Locale.ROOT)).toList());
    }

    public String name(E value) {
        return names.get(values.indexOf(value));
    }

    public E parse(String field, CharSequence text) {
        for (int i = 0; i < lowerCase.size(); i++) {
            if (lowerCase.get(i).contentEquals(text)) {
                return values.get(i);
            }
        }
        throw new InputException(
                field + " cannot be " + Spelling.quote(text) + Spelling.suggest(text.toString(), names));
    }
}
