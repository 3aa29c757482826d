package org.idae.internal.mpfr;

import java.util.function.Function;
import org.idae.api.elliptic.Complex;
import org.idae.api.elliptic.Jacobi;
import org.idae.api.elliptic.Modulus;
import org.idae.api.elliptic.Real;

/** A modulus, held as the smaller of k and k′ so that neither loses digits. */
final class MpfrModulus implements Modulus {
  private final MpfrBackend backend;
  private final SmallModulus small;

  /** Whether the small modulus is k′. */
  private final boolean large;

  private MpfrModulus(MpfrBackend backend, SmallModulus small, boolean large) {
    this.backend = backend;
    this.small = small;
    this.large = large;
  }

  private MpfrModulus(MpfrBackend backend, Definition definition, boolean large) {
    this(backend, new SmallModulus(definition, backend.guarded()), large);
  }

  static MpfrModulus ofParameter(MpfrBackend backend, BigFloat m) {
    boolean large = m.magnitude() >= 0;
    BigFloat smaller = large ? m.oneMinus() : m;
    return new MpfrModulus(backend, Definition.byParameter(smaller::atLeast), large);
  }

  static MpfrModulus ofModulus(MpfrBackend backend, BigFloat k) {
    boolean large = k.toDouble() > Math.sqrt(0.5);
    Definition definition =
        large
            ? Definition.byParameter(work -> k.oneMinus().times(k.atLeast(work).plus(1)))
            : new Definition(
                work -> k.atLeast(work).square(), work -> k.atLeast(work).log().scaled(1));
    return new MpfrModulus(backend, definition, large);
  }

  static MpfrModulus ofLogParameter(MpfrBackend backend, BigFloat logM) {
    boolean large = logM.toDouble() > Math.log(0.5);
    Definition definition =
        large
            ? Definition.byParameter(work -> Exponential.expm1(logM.atLeast(work)).negate())
            : Definition.byLogParameter(logM);
    return new MpfrModulus(backend, definition, large);
  }

  static MpfrModulus ofPeriodRatio(MpfrBackend backend, Function<MpfrBackend, BigFloat> ratio) {
    boolean large = ratio.apply(backend.guarded()).magnitude() <= 0;
    return new MpfrModulus(
        backend,
        Definition.byPeriodRatio(large ? ratio.andThen(BigFloat::reciprocal) : ratio),
        large);
  }

  private MpfrModulus atLeast(MpfrBackend work) {
    return new MpfrModulus(backend, small.atLeast(work), large);
  }

  /** k² at the working precision, like the next two. */
  private BigFloat m() {
    return large ? small.parameter().oneMinus() : small.parameter();
  }

  private BigFloat quarter() {
    BigFloat shorter = small.landen().quarterPeriod();
    return large ? shorter.times(small.periodRatio()) : shorter;
  }

  private BigFloat ratio() {
    return large ? small.periodRatio().reciprocal() : small.periodRatio();
  }

  @Override
  public Real parameter() {
    return m().at(backend);
  }

  @Override
  public Real logParameter() {
    return (large ? Exponential.log1p(small.parameter().negate()) : small.logParameter())
        .at(backend);
  }

  @Override
  public MpfrModulus complement() {
    return new MpfrModulus(backend, small, !large);
  }

  @Override
  public Real quarterPeriod() {
    return quarter().at(backend);
  }

  @Override
  public Real periodRatio() {
    return ratio().at(backend);
  }

  @Override
  public Real nome() {
    BigFloat ratio = atLeast(workFor(ratio().magnitude(), Exponential.MAX_ARGUMENT_BITS)).ratio();
    return Exponential.exp(ratio.times(ratio.backend().pi()).negate()).at(backend);
  }

  /** The working precision for a step that loses some bits, of which at most {@code cap} matter. */
  private MpfrBackend workFor(long lostBits, int cap) {
    return small
        .work()
        .wider(lostBits > MpfrBackend.SPARE_BITS ? (int) Math.min(lostBits, cap) : 0);
  }

  @Override
  public Jacobi<Real> jacobi(Real u) {
    Jacobi<BigFloat> at = unrounded(u);
    return new Jacobi<>(at.sn().at(backend), at.cn().at(backend), at.dn().at(backend));
  }

  /** Shifts by quarter periods (DLMF 22.4.3) keep the zeros of sn and cn at a zero argument. */
  private Jacobi<BigFloat> unrounded(Real u) {
    Reduction reduced =
        Reduction.of(BigFloat.cast(u).atLeast(small.work()), work -> atLeast(work).quarter());
    Landen landen = small.atLeast(reduced.rest().backend()).landen();
    Jacobi<BigFloat> at =
        large ? landen.complementaryJacobi(reduced.rest()) : landen.jacobi(reduced.rest());
    if (reduced.quarters() % 2 == 1) {
      at = afterQuarterPeriod(at);
    }
    return reduced.quarters() < 2 ? at : new Jacobi<>(at.sn().negate(), at.cn().negate(), at.dn());
  }

  private Jacobi<BigFloat> afterQuarterPeriod(Jacobi<BigFloat> at) {
    if (at.dn().signum() == 0) {
      // dn underflows only on the plateau, where sn is ±1 to every digit.
      return new Jacobi<>(at.sn().abs(), at.dn(), at.dn());
    }
    BigFloat dn = complement().m().sqrt().over(at.dn());
    return new Jacobi<>(at.cn().over(at.dn()), at.sn().times(dn).negate(), dn);
  }

  /** The addition theorems (DLMF 22.8.1-3) make each part a product, so none cancels. */
  @Override
  public Jacobi<Complex> jacobi(Complex u) {
    Jacobi<BigFloat> x = unrounded(u.re());
    Jacobi<BigFloat> y = complement().unrounded(u.im());
    BigFloat sines = x.sn().times(y.sn());
    BigFloat scale = y.cn().square().plus(m().times(sines.square())).reciprocal();
    return new Jacobi<>(
        complex(x.sn().times(y.dn()), x.cn().times(x.dn()).times(y.sn()).times(y.cn()), scale),
        complex(x.cn().times(y.cn()), sines.times(x.dn()).times(y.dn()).negate(), scale),
        complex(
            x.dn().times(y.cn()).times(y.dn()), m().times(sines).times(x.cn()).negate(), scale));
  }

  private Complex complex(BigFloat re, BigFloat im, BigFloat scale) {
    return new Complex(re.times(scale).at(backend), im.times(scale).at(backend));
  }

  @Override
  public Complex arcsn(Complex s) {
    BigFloat re = BigFloat.cast(s.re());
    BigFloat im = BigFloat.cast(s.im());
    if (!re.isFinite() || !im.isFinite()) {
      return new Complex(backend.of(0), complement().quarter().timesSignOf(im).at(backend));
    }
    if (im.signum() == 0 && re.abs().equals(backend.of(1))) {
      return Complex.of(quarter().timesSignOf(re).at(backend));
    }
    // Next to the branch point 1/k, the last bits of k² decide the first bits of 1 − k²x².
    long cancelled = -m().times(re.atLeast(small.work()).square()).oneMinus().magnitude();
    MpfrModulus fine = atLeast(workFor(cancelled, small.work().bits()));
    MpfrBackend work = fine.small.work();
    InverseSn inverse =
        new InverseSn(
            re.abs().atLeast(work), im.abs().atLeast(work), fine.m(), fine.complement().m());
    return new Complex(
        inverse.re().timesSignOf(re).at(backend), inverse.im().timesSignOf(im).at(backend));
  }
}
