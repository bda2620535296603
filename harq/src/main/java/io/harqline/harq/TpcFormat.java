package io.harqline.harq;

/** The DCI formats that carry power commands for a group of UEs (5.1.2.1). */
public enum TpcFormat {
    /** Two bits for each UE. */
    FORMAT_3,
    /** One bit for each UE. */
    FORMAT_3A
}
