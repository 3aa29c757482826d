"""The paper's formulas as printed, in vectorised SciPy. Widths are full widths."""

import numpy as np
from scipy.special import ellipj, ellipk, elliprf


def cell_parameter(ratio):
    """k_r², whose nome is exp(−2πH/W), from theta series in the smaller of the two nomes."""
    q = np.exp(-np.pi * np.maximum(2 * ratio, 0.5 / ratio))
    q2 = q * q
    q4 = q2 * q2
    quotient = (1 + q2 * (1 + q4 * (1 + q4 * q2))) / (1 + 2 * (q + q4 * (1 + q4 * q)))
    small = 16 * q * np.square(np.square(quotient))
    return np.where(ratio >= 0.5, small, 1 - small)


def edges(width_a, width_b, gap, height):
    """k_r², K(k_r)/W, v_α, v_β and k_ρ²."""
    width = (width_a + width_b) / 2 + gap
    m = cell_parameter(height / width)
    scale = ellipk(m) / width
    _, cn_a, dn_a, _ = ellipj(scale * width_a, m)
    _, cn_b, dn_b, _ = ellipj(scale * width_b, m)
    alpha, beta = -cn_a / dn_a, cn_b / dn_b
    return m, scale, alpha, beta, 2 * (beta - alpha) / ((1 - alpha) * (1 + beta))


def shape_factor(width_a, width_b, gap, height):
    with np.errstate(all="ignore"):
        _, _, alpha, beta, m = edges(width_a, width_b, gap, height)
        return 2 * ellipk((1 + alpha) * (1 - beta) / ((1 - alpha) * (1 + beta))) / ellipk(m)


def field(width_a, width_b, gap, height, x, z):
    """ξ with one row for each z. The complex cd comes from real tables by the addition theorem."""
    m, scale, alpha, beta, m_rho = edges(width_a, width_b, gap, height)
    s, c, d, _ = ellipj(2 * scale * x[None, :], m)
    s1, c1, d1, _ = ellipj(2 * scale * z[:, None], 1 - m)
    v = -(c * c1 - 1j * s * d * (s1 * d1)) / (d * (c1 * d1) - 1j * m * s * c * s1)
    omega = (v - alpha) / (v + 1) * ((beta + 1) / (beta - alpha))
    return (np.sqrt(omega) * elliprf(1 - omega, 1 - m_rho * omega, 1)).real / ellipk(m_rho)
