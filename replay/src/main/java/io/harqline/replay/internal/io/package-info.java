/** Reading text as people save it. Not part of the API. */
@NullMarked
package io.harqline.replay.internal.io;

import org.jspecify.annotations.NullMarked;
