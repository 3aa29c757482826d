package org.idae.internal.mpfr;

import java.util.ArrayList;
import java.util.List;
import org.idae.api.elliptic.Complex;
import org.idae.api.elliptic.Real;
import org.idae.api.elliptic.Theta;
import org.idae.internal.api.PairedTheta;

/**
 * The theta product, as its first factor times a {@link ThetaSeries} of y. In a tall rectangle y =
 * 2 cos(πs/W), and in a shallow one y = E(s) + 1/E(s).
 */
final class MpfrTheta extends PairedTheta {
  private final MpfrBackend backend;
  private final MpfrBackend work;
  private final BigFloat width;
  private final BigFloat height;
  private final boolean shallow;

  /** The slope of the first factor at zero: π/H if shallow, else π/2W. */
  private final BigFloat rate;

  /** The root of the nome: E(W) if shallow. */
  private final BigFloat rootOfNome;

  private final ThetaSeries series;

  MpfrTheta(MpfrBackend backend, BigFloat width, BigFloat height) {
    this(backend, backend.guarded(), width, height);
  }

  private MpfrTheta(MpfrBackend backend, MpfrBackend work, BigFloat width, BigFloat height) {
    this.backend = backend;
    this.work = work;
    this.width = width.atLeast(work);
    this.height = height.atLeast(work);
    shallow = height.scaled(1).compareTo(width) < 0;
    rate = work.pi().over(shallow ? height : width.scaled(1));
    rootOfNome = Exponential.exp(rate.times(shallow ? width : height.scaled(1)).negate());
    series = new ThetaSeries(rootOfNome.square());
  }

  @Override
  public Real decay() {
    return shallow ? rate.at(backend) : backend.of(0);
  }

  @Override
  public Real slopeAtZero() {
    return rate.times(series.at(work.of(2))).at(backend);
  }

  @Override
  public Real at(Real s) {
    BigFloat x = BigFloat.cast(s);
    int side = x.compareTo(width);
    if (side == 0) {
      return shallow ? fromFall(rootOfNome) : fromSine(work.of(1));
    }
    BigFloat phase = rate.times(side > 0 ? width.scaled(1).minus(x) : x);
    return shallow ? shallowAt(fallAt(phase)) : fromSine(Rotation.byAcute(phase).sin());
  }

  @Override
  public Theta knowingEdges(Real a, Real b, Real gap) {
    List<KnownTheta.Point> known = new ArrayList<>(atBothEnds(a, b.plus(gap)));
    known.addAll(a.equals(b) ? List.of() : atBothEnds(b, a.plus(gap)));
    return new KnownTheta(this, known);
  }

  /** S at two points that add up to W. The nearer one is computed, since it may be tiny. */
  private List<KnownTheta.Point> atBothEnds(Real s, Real rest) {
    if (s.compareTo(rest) > 0) {
      return atBothEnds(/* s= */ rest, /* rest= */ s);
    }
    BigFloat phase = rate.times(s);
    if (!shallow) {
      Rotation rotation = Rotation.byAcute(phase);
      return List.of(
          new KnownTheta.Point(s, fromSine(rotation.sin())),
          new KnownTheta.Point(rest, fromSine(rotation.cos())));
    }
    Fall near = fallAt(phase);
    BigFloat far = near.e.signum() == 0 ? near.e : rootOfNome.over(near.e);
    return List.of(
        new KnownTheta.Point(s, shallowAt(near)), new KnownTheta.Point(rest, fromFall(far)));
  }

  private BigFloat fromSine(BigFloat sin) {
    return sin.times(series.at(sin.square().scaled(2).negate().plus(2))).at(backend);
  }

  /** E(s), or zero if it is lost beside 1, and 1 − E(s). */
  private record Fall(BigFloat e, BigFloat rise) {}

  private Fall fallAt(BigFloat phase) {
    if (phase.magnitude() <= 0) {
      BigFloat rise = Exponential.expm1(phase.negate()).negate();
      return new Fall(rise.oneMinus(), rise);
    }
    // E is added to 1, so the bits that fall off the end need not be computed.
    double idle = phase.toDouble() / Math.log(2);
    BigFloat e =
        idle >= work.bits() - MpfrBackend.SPARE_BITS
            ? work.of(0)
            : Exponential.exp(phase.negate().at(work.wider(-(int) idle)));
    return new Fall(e, e.at(work).oneMinus());
  }

  /** S(s) from an E(s) that is not near 1. */
  private BigFloat fromFall(BigFloat e) {
    BigFloat counted = e.isNegligible() ? work.of(0) : e;
    return shallowAt(new Fall(counted, counted.oneMinus()));
  }

  private BigFloat shallowAt(Fall fall) {
    BigFloat y = fall.e.signum() == 0 ? fall.e : plusReciprocal(fall.e);
    return fall.rise.times(series.at(y)).at(backend);
  }

  private static BigFloat plusReciprocal(BigFloat e) {
    return e.plus(e.reciprocal());
  }

  @Override
  public Complex at(Complex s) {
    BigFloat x = BigFloat.cast(s.re()).atLeast(work);
    BigFloat z = BigFloat.cast(s.im()).atLeast(work);
    if (z.signum() == 0) {
      return Complex.of(at(x));
    }
    // A large exponent costs bits, and so does nearing a wall on which the imaginary part vanishes.
    long exponentBits = rate.times(shallow ? x : z).magnitude();
    long lost =
        Math.min(Math.max(0, exponentBits), Exponential.MAX_ARGUMENT_BITS)
            + sharedBits(x, width)
            + (shallow ? sharedBits(z.abs(), height) : 0);
    MpfrTheta fine =
        lost > MpfrBackend.SPARE_BITS
            ? new MpfrTheta(backend, work.wider((int) lost), width, height)
            : this;
    Complex value = shallow ? fine.shallowAt(x, z) : fine.tallAt(x, z);
    // S is even about W, so it is real on that wall.
    Real im = x.equals(width) ? backend.of(0) : BigFloat.cast(value.im()).at(backend);
    return new Complex(BigFloat.cast(value.re()).at(backend), im);
  }

  /** The leading bits that a coordinate shares with a wall that it is not on. */
  private static long sharedBits(BigFloat coordinate, BigFloat wall) {
    BigFloat distance = wall.minus(coordinate);
    return distance.signum() == 0 ? 0 : Math.max(0, wall.magnitude() - distance.magnitude());
  }

  private Complex tallAt(BigFloat x, BigFloat z) {
    Rotation along = Rotation.byRightAngles(x.over(width));
    BigFloat sinh = Exponential.sinh(rate.times(z));
    Complex sin =
        new Complex(along.sin().times(Exponential.coshFromSinh(sinh)), along.cos().times(sinh));
    return sin.times(series.at(Complex.of(work.of(2)).minus(sin.times(sin).times(work.of(4)))));
  }

  private Complex shallowAt(BigFloat x, BigFloat z) {
    Rotation half = Rotation.byRightAngles(z.over(height));
    BigFloat versine = half.sin().square().scaled(1);
    BigFloat sin = half.sin().times(half.cos()).scaled(1);
    BigFloat phase = rate.times(x);
    BigFloat e = Exponential.exp(phase.negate());
    if (e.signum() == 0) {
      return Complex.of(work.of(1));
    }
    BigFloat rise =
        phase.magnitude() > 0 ? e.oneMinus() : Exponential.expm1(phase.negate()).negate();
    Complex first = new Complex(rise.plus(e.times(versine)), e.times(sin));
    Complex y =
        new Complex(
            plusReciprocal(e).times(versine.oneMinus()), rise.times(e.plus(1)).over(e).times(sin));
    return first.times(series.at(y));
  }
}
