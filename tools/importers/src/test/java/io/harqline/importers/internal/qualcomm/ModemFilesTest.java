package io.harqline.importers.internal.qualcomm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.harqline.harq.CellConfig;
import io.harqline.harq.UeConfig;
import io.harqline.importers.LogImport;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModemFilesTest {
    private static final ModemLog LOG = ModemLogs.plain(new ModemLog());
    private static final String TRACE = ModemImport.of(LOG).trace();

    static Stream<Arguments> versions() {
        return Map.of(
                        0xB0C0,
                        List.of(2, 3, 4, 6, 7, 8, 9, 12, 13, 14, 15, 16, 19, 22, 24, 25, 26, 27, 29, 30, 31),
                        0xB130,
                        List.of(42, 43, 101, 123, 141),
                        0xB13C,
                        List.of(21, 22, 43, 101, 142),
                        0xB139,
                        List.of(23, 24, 26, 43, 102, 122, 144, 145),
                        0xB173,
                        List.of(5, 16, 32, 34, 36, 37, 40),
                        0xB063,
                        List.of(49, 50))
                .entrySet()
                .stream()
                .flatMap(entry -> entry.getValue().stream().map(version -> Arguments.of(entry.getKey(), version)));
    }

    private static ModemLog inVersion(int code, int version) {
        ModemLog log = new ModemLog();
        log.versions.put(code, version);
        return ModemLogs.plain(log);
    }

    private static byte[] joined(Stream<byte[]> parts) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        parts.forEach(all::writeBytes);
        return all.toByteArray();
    }

    @ParameterizedTest
    @MethodSource("versions")
    void everyVersionGivesTheSameTrace(int code, int version) {
        assertThat(ModemImport.of(inVersion(code, version)).trace()).isEqualTo(TRACE);
    }

    @Test
    void aGivenConfigurationNeedsNoDecoderAndNoBandwidth() {
        byte[] log = inVersion(0xB130, 21).hdlc();
        ModemImport imported = ModemImport.run(
                log,
                UeConfig.builder(CellConfig.fdd(2, 50))
                        .n1PucchAn(30)
                        .schedulingRequest(4, 5)
                        .build(),
                null);

        assertThat(imported.lines("expect")).hasSize(6);
        assertThat(imported.faults()).isEmpty();
        assertThatThrownBy(() -> ModemImport.of(log)).hasMessageContaining("does not give the bandwidth");
    }

    @Test
    void anUnknownVersionIsNamed() {
        assertThatThrownBy(() -> ModemImport.of(inVersion(0xB130, 163)))
                .hasMessageContaining("0xB130 (LTE_PHY_PDCCH_Decoding_Result) has version 163");
        assertThat(ModemImport.of(inVersion(0xB173, 48)).messages())
                .singleElement()
                .asString()
                .contains("0xB173", "version 48");
    }

    @Test
    void whatIsMissingIsNamed() {
        ModemLog log = ModemLogs.plain(new ModemLog());
        log.packets.removeIf(packet -> packet.code() == 0xB13C);

        assertThatThrownBy(() -> ModemImport.of(log)).hasMessageEndingWith("enabled: 0xB13C (LTE_PHY_PUCCH_Tx_Report)");
        assertThatThrownBy(() -> ModemImport.of(
                        new ModemLog().reconfigure(90, "").block(100, 0, true).pucch(104, 1, 3, "1")))
                .hasMessageContaining("has no RRCConnectionSetup");
        assertThatThrownBy(() -> ModemImport.of("some text".getBytes(UTF_8)))
                .hasMessageContaining("is not a Qualcomm log");
    }

    @Test
    void theContainerMakesNoDifference() throws IOException {
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(zipped)) {
            out.write(LOG.dlf());
        }
        byte[] withOtherFrames = joined(LOG.items().stream()
                .flatMap(item -> Stream.of(
                        ModemLog.frame("ydebug text ~}".getBytes(UTF_8)),
                        ofSim(2, item),
                        ofSim(1, LOG.items().get(0)))));

        assertThat(List.of(LOG.dlf(), zipped.toByteArray(), withOtherFrames)).allSatisfy(log -> {
            assertThat(ModemImport.of(log).trace()).isEqualTo(TRACE);
            assertThat(LogImport.open("log", new ByteArrayInputStream(log)).isLog())
                    .isTrue();
        });
    }

    private static byte[] ofSim(int sim, byte[] item) {
        return ModemLog.frame(
                new Fields(12 + item.length).setAll(0, "0 4:0-31", 0x98, sim).put(8, ModemLog.logFrame(item)).bytes);
    }

    @Test
    void theCrcIsThatOfX25() {
        assertThat(ModemLog.frame("123456789".getBytes(UTF_8))).endsWith(0x6E, 0x90, 0x7E);
    }

    @Test
    void aMessageInPartsIsJoined() {
        ModemLog log = new ModemLog();
        log.versions.put(0xB0C0, 30);
        log.rrc(100, 1, "{\"message\":{\"rrcConn".getBytes(UTF_8), 1)
                .rrc(100, 1, "ectionSetup\":{}}}".getBytes(UTF_8), 7)
                .block(100, 8, true)
                .pucch(104, 1, 38, "1");

        assertThat(ModemImport.of(log).lines("expect")).hasSize(1);
    }

    @Test
    void aDamagedFrameIsCountedAndShowsNoFalseDifference() {
        List<byte[]> items = LOG.items();
        // The first three start the connection.
        for (int lost = 3; lost < items.size(); lost++) {
            List<byte[]> frames = items.stream()
                    .map(item -> ModemLog.frame(ModemLog.logFrame(item)))
                    .toList();
            frames.get(lost)[20] ^= 0x40;
            ModemImport imported = ModemImport.of(joined(frames.stream()));

            assertThat(imported.summary()).endsWith(" 1 damaged frames");
            assertThat(imported.faults()).as("frame %d", lost).isEmpty();
        }
    }

    @Test
    void aWrongLengthInADlfFileCostsOnlyItsNeighbourhood() {
        List<byte[]> items = LOG.items();
        items.get(6)[1] = 0x7F;
        ModemImport imported = ModemImport.of(joined(items.stream()));

        assertThat(imported.summary()).endsWith(" 1 damaged frames");
        assertThat(imported.lines("sr")).contains("sr,tti:180");
        assertThat(imported.faults()).isEmpty();
    }

    @Test
    void aCountBeyondThePacketIsDamage() {
        ModemLog log = ModemLogs.plain(new ModemLog());
        log.packets.get(log.packets.size() - 1).body()[2] |= 0x3E;

        assertThat(ModemImport.of(log).summary()).endsWith(" 1 damaged frames");
    }

    @ParameterizedTest
    @ValueSource(longs = {-86_400_000L, 200_000_000_000_777L})
    void theModemsClockMayBeSetInAConnection(long step) {
        ModemLog log = new ModemLog().connect("");
        int before = log.packets.size();
        log.block(2000, 2, true).pucch(2004, 1, 32, "1");
        List<byte[]> items = log.items();
        for (byte[] item : items.subList(before, items.size())) {
            ByteBuffer header = ByteBuffer.wrap(item).order(ByteOrder.LITTLE_ENDIAN);
            header.putLong(4, header.getLong(4) + ((step * 4 / 5) << 16));
        }
        ModemImport imported =
                ModemImport.of(joined(items.stream().map(item -> ModemLog.frame(ModemLog.logFrame(item)))));

        assertThat(imported.lines("expect")).hasSize(2).last().asString().matches("expect,tti:(2004|12244|22484),.*");
        assertThat(imported.faults()).isEmpty();
    }

    @Test
    void aRecordLeftFromLongBeforeIsDropped() {
        ModemLog log = ModemLogs.plain(new ModemLog());
        log.sfnShift = 5000;

        assertThat(ModemImport.of(log.pucch(90, 0, 4, "")).trace()).isEqualTo(TRACE);
    }

    @Test
    void theCellsIdentityAndFrequencyAreNotPassedOn() {
        assertThat(ModemImport.of(LOG).toString()).doesNotContain("" + ModemLog.PCI, "" + ModemLog.EARFCN);
    }

    /** An RRCConnectionSetup with only an SR setting, in unaligned PER (TS 36.331 6.2.2). */
    @Test
    void tsharkDecodesTheSetup() {
        String bits = "011" + "00" + "0000" + "0" + "0000001" + "00000000001" + "1" + ModemLog.bits(4, 11)
                + ModemLog.bits(5, 8) + "000" + "00000";
        byte[] setup = Arrays.copyOfRange(new BigInteger("1" + bits, 2).toByteArray(), 1, 8);
        ModemLog log = new ModemLog()
                .rrc(100, 1, setup, 0)
                .block(100, 8, true)
                .pucch(104, 1, 38, "1")
                .rrc(120, 2, new byte[] {0x20}, 0)
                .pucch(130, 0, 4, "");
        ModemImport imported = ModemImport.withTshark(log.hdlc());

        assertThat(imported.lines("config")).last().asString().endsWith("sr:{resource:4,configIndex:5}");
        assertThat(imported.messages()).anyMatch(text -> text.contains("1 RRC messages cannot be decoded"));
    }
}
