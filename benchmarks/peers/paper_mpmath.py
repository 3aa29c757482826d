"""The paper's formulas as printed, with enough digits to outlast their cancellation."""

from mpmath import ellipfun, ellipk, elliprf, exp, mfrom, mpc, mpf, pi, sqrt, workdps


def digits(width_a, width_b, gap, height):
    """In a shallow cell the formulas subtract numbers that differ by exp(−πW/H)."""
    return 40 + int(1.4 * ((width_a + width_b) / 2 + gap) / height)


def edges(width_a, width_b, gap, height):
    """The map r → v, then v_α, v_β and k_ρ²."""
    width = (mpf(width_a) + width_b) / 2 + gap
    q = exp(-2 * pi * height / width)
    scale = 2 * ellipk(mfrom(q=q)) / width

    def v(r):
        return -ellipfun("cd", scale * r, q=q)

    alpha, beta = v(mpf(width_a) / 2).real, -v(mpf(width_b) / 2).real
    return v, alpha, beta, 2 * (beta - alpha) / ((1 - alpha) * (1 + beta))


def shape_factor(*geometry):
    with workdps(digits(*geometry)):
        m = edges(*geometry)[3]
        return 2 * ellipk(1 - m) / ellipk(m)


def xi(geometry, x, z):
    """ξ at a point inside the cell."""
    with workdps(digits(*geometry)):
        to_v, alpha, beta, m = edges(*geometry)
        v = to_v(mpc(x, z))
        omega = (v - alpha) / (v + 1) * (beta + 1) / (beta - alpha)
        return (sqrt(omega) * elliprf(1 - omega, 1 - m * omega, 1)).real / ellipk(m)
