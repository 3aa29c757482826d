package org.idae.api.elliptic;

/**
 * The three Jacobi functions at one argument. The other nine are their ratios (DLMF 22.2.10).
 *
 * @param <N> {@link Real} or {@link Complex}
 * @param sn the elliptic sine
 * @param cn the elliptic cosine
 * @param dn the delta amplitude
 */
public record Jacobi<N>(N sn, N cn, N dn) {}
