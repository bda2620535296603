/** What the eNB knows: its own timing tables, the PUCCH resources, and what it has sent. */
@NullMarked
package io.harqline.simulator.internal.model;

import org.jspecify.annotations.NullMarked;
