"""Writes reference.csv: python3 reference.py > reference.csv (made with mpmath 1.2.1).

Arguments are doubles, so they are exact in binary. Each value is computed with 2,400 and with 2,800
digits, which must agree, and printed with 1,005. The methods differ from the backend's: ellipfun
(theta quotients) for sn, cn and dn, elliprf (duplication) for arcsn, and the plain product for S.
"""
from mpmath import mp, mpf, mpc


def theta(height, s):
    """S(s)/S(1) in a rectangle of width 1."""
    def product(s):
        if height >= 0.5:
            p, e, result = mp.exp(-2 * mp.pi * height), mp.expjpi(s), mp.sinpi(s / 2)
        else:
            p, e = mp.exp(-2 * mp.pi / height), mp.exp(-mp.pi * s / height)
            result = 1 - e
        power = p
        while power > mp.eps * min(abs(e), 1 / abs(e)) ** 2:
            result *= (1 - power * e) * (1 - power / e)
            power *= p
        return result
    return product(s) / product(mpf(1))


def jacobi(name):
    return lambda m, x, y: mp.ellipfun(name, mpc(x, y), m=m)


def arcsn(m, x, y):
    s = mpc(x, y)
    return s * mp.elliprf(1 - s * s, 1 - m * s * s, 1)


FUNCTIONS = {
    "exp": mp.exp, "expm1": mp.expm1, "log": mp.log, "log1p": lambda x: mp.log(1 + x),
    "sin": mp.sin, "cos": mp.cos, "atan2": mp.atan2, "K": mp.ellipk,
    "K1": lambda m: mp.ellipk(1 - m), "nome": lambda m: mp.qfrom(m=m),
    "m_of_nome": lambda q: mp.mfrom(q=q), "sn": jacobi("sn"), "cn": jacobi("cn"), "dn": jacobi("dn"),
    "sn_of_m1": lambda m1, x, y: jacobi("sn")(1 - m1, x, y), "arcsn": arcsn,
    "arcsn_of_m1": lambda m1, x, y: arcsn(1 - m1, x, y),
    "theta": lambda height, x, z: theta(height, mpc(x, z)),
    "real_theta": theta,
}

CASES = """exp 0.7; exp -2302585.1; expm1 -1e-40; log 1e-300; log 1.0000000001; log1p -1e-20
sin 1e300; sin 3.141592653589793; cos 0.7; atan2 0.3 -0.8; K 0.3; K 0.999; K1 1e-300; nome 0.6
m_of_nome 0.04; m_of_nome 0.5; sn 0.3 0.5 0.2; cn 0.99999999994 50 1e-200; dn 0.7 -1e300 1e100
dn 1e-300 2 300; cn 0.5 1.8540746773013719 1e-30; sn_of_m1 1e-300 500 1; arcsn 0.3 0.5 0.2
arcsn 0.25 2 1e-100; arcsn 0.9 1e-200 -7; arcsn_of_m1 1e-300 1 1e-250; arcsn 1e-300 -1e150 1e149
theta 0.5 0.3 0.45; theta 0.49 0.999999999999 -0.3; theta 0.001 0.9 0.0009999999999
real_theta 0.5 1e-30; real_theta 0.49 0.8; real_theta 0.02 1.3; real_theta 3 0.4
exp 0.9999999999999999; exp -0.5; exp -0.6931471805599453; expm1 0.00390625; expm1 -0.0039063; log 0.996; log 1.9999"""

print("function,arguments,re,im")
for case in CASES.replace("\n", ";").split(";"):
    name, *arguments = case.split()
    rows = set()
    for mp.dps in (2400, 2800):
        value = mpc(FUNCTIONS[name](*(mpf(float(a)) for a in arguments)))
        im = mp.nstr(value.imag, 1005) if len(arguments) == 3 else ""
        rows.add(",".join([name, " ".join(arguments), mp.nstr(value.real, 1005), im]))
    (row,) = rows
    print(row)
