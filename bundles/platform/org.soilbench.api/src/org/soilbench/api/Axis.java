package org.soilbench.api;

import org.osgi.annotation.versioning.ProviderType;

/** An axis of a {@link Chart}. It is linear, and spans the data, until told otherwise. */
@ProviderType
public interface Axis {
    /** Spaces values by their logarithm, in whole decades unless a range is given. */
    Axis log();

    /** Spaces values by their square root. The data stay unrooted. */
    Axis squareRoot();

    /** Makes values grow downwards or to the left. */
    Axis reversed();

    /** Fixes the least and the greatest value shown. An end that is NaN follows the data. */
    Axis range(double from, double to);

    /** Shows at least this value. */
    Axis including(double value);
}
