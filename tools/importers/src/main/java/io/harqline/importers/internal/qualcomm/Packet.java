package io.harqline.importers.internal.qualcomm;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The kinds of log packet that an import reads, with their codes and MobileInsight's names. */
enum Packet {
    RRC(0xB0C0, "LTE_RRC_OTA_Packet"),
    PDCCH(0xB130, "LTE_PHY_PDCCH_Decoding_Result"),
    PUCCH(0xB13C, "LTE_PHY_PUCCH_Tx_Report"),
    PUSCH(0xB139, "LTE_PHY_PUSCH_Tx_Report"),
    PDSCH(0xB173, "LTE_PHY_PDSCH_Stat_Indication"),
    MAC(0xB063, "LTE_MAC_DL_Transport_Block");

    /** In place of a code, for damage that may have hit any packet. */
    static final int ANY = 0;

    private static final Packet[] ALL = values();

    private final int code;
    private final String title;

    Packet(int code, String title) {
        this.code = code;
        this.title = title;
    }

    static @Nullable Packet of(int code) {
        for (Packet packet : ALL) {
            if (packet.code == code) {
                return packet;
            }
        }
        return null;
    }

    /** @throws Body.Unreadable if the body is too short for what it claims to hold, or its version is not known */
    List<? extends ModemRecord> read(byte[] bytes) {
        Body body = new Body(bytes);
        return switch (this) {
            case RRC -> RrcPacket.read(body);
            case PDCCH -> PdcchPacket.read(body);
            case PUCCH -> UplinkPackets.pucch(body);
            case PUSCH -> UplinkPackets.pusch(body);
            case PDSCH -> DownlinkPackets.statistics(body);
            case MAC -> DownlinkPackets.macBlocks(body);
        };
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "0x%04X (%s)", code, title);
    }
}
