// The paper's shape factor as printed, in Arb, with the digits given as the argument. It reads lines of
// "width_a width_b gap height right", and prints the least processor seconds for one geometry, then the
// midpoint of each shape factor. Where right is not 0, that geometry gets the least precision at which
// its midpoint has so many right digits. The search for it is not timed.
#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>
#include <ctime>
#include <deque>
#include <iostream>
#include <string>

#include <acb_modular.h>

struct Ball {
  arb_t v;
  Ball() { arb_init(v); }
  Ball(const Ball&) = delete;
  ~Ball() { arb_clear(v); }
};

// theta2/theta3 at the argument pi z and the period ratio i ratio.
static void theta_quotient(Ball& result, const Ball& z, const Ball& ratio, slong bits) {
  acb_ptr t = _acb_vec_init(6);
  acb_set_arb(t + 4, z.v);
  arb_set(acb_imagref(t + 5), ratio.v);
  acb_modular_theta(t, t + 1, t + 2, t + 3, t + 4, t + 5, bits);
  arb_div(result.v, acb_realref(t + 1), acb_realref(t + 2), bits);
  _acb_vec_clear(t, 6);
}

// cd(2K x/W) at the edge x of a band, given the quotient at zero (DLMF 22.2.8).
static void edge(Ball& cd, const Ball& band, const Ball& pitch, const Ball& ratio, const Ball& at_zero,
                 slong bits) {
  arb_div(cd.v, band.v, pitch.v, bits);
  theta_quotient(cd, cd, ratio, bits);
  arb_div(cd.v, cd.v, at_zero.v, bits);
}

// Replaces m by AGM(1, sqrt m), which is pi/2K of the complement.
static void mean(Ball& m, slong bits) {
  Ball one;
  arb_one(one.v);
  arb_sqrt(m.v, m.v, bits);
  arb_agm(m.v, one.v, m.v, bits);
}

static void shape_factor(Ball& result, const std::array<Ball, 4>& cell, slong bits) {
  const auto& [width_a, width_b, gap, height] = cell;
  Ball pitch, ratio, zero, at_zero, a, b, denominator, m, m1;
  arb_add(pitch.v, width_a.v, width_b.v, bits);
  arb_addmul_ui(pitch.v, gap.v, 2, bits);
  arb_div(ratio.v, height.v, pitch.v, bits);
  arb_mul_2exp_si(ratio.v, ratio.v, 2);
  theta_quotient(at_zero, zero, ratio, bits);
  // The paper's v_alpha is -a, and its v_beta is b.
  edge(a, width_a, pitch, ratio, at_zero, bits);
  edge(b, width_b, pitch, ratio, at_zero, bits);
  arb_add(m.v, a.v, b.v, bits);
  arb_mul(m1.v, a.v, b.v, bits);
  arb_add_ui(m1.v, m1.v, 1, bits);
  arb_add(denominator.v, m1.v, m.v, bits);
  arb_sub(m1.v, m1.v, m.v, bits);
  arb_div(m1.v, m1.v, denominator.v, bits);
  arb_mul_2exp_si(m.v, m.v, 1);
  arb_div(m.v, m.v, denominator.v, bits);
  mean(m, bits);
  mean(m1, bits);
  arb_div(result.v, m1.v, m.v, bits);
  arb_mul_2exp_si(result.v, result.v, 1);
}

struct Geometry {
  std::array<std::string, 4> texts;
  std::array<Ball, 4> lengths;
  slong bits;
  Ball result;

  void prepare(slong precision) {
    bits = precision;
    for (int i = 0; i < 4; i++) {
      arb_set_str(lengths[i].v, texts[i].c_str(), bits);
    }
  }

  void solve() { shape_factor(result, lengths, bits); }
};

static slong bits_for(slong digits) { return std::ceil(digits * std::log2(10)); }

static void prepare_for_right_digits(Geometry& cell, slong digits) {
  slong spare = bits_for(digits) + 64;
  do {
    cell.prepare(spare *= 2);
    cell.solve();
  } while (arb_rel_accuracy_bits(cell.result.v) < bits_for(digits) + 64);
  Ball exact, tolerance, error;
  arb_set(exact.v, cell.result.v);
  arb_set_str(tolerance.v, ("1e-" + std::to_string(digits)).c_str(), spare);
  slong bits = bits_for(digits);
  do {
    cell.prepare(bits++);
    cell.solve();
    arb_get_mid_arb(error.v, cell.result.v);
    arb_div(error.v, error.v, exact.v, spare);
    arb_sub_ui(error.v, error.v, 1, spare);
    arb_abs(error.v, error.v);
  } while (!arb_lt(error.v, tolerance.v));
}

int main(int, char** arguments) {
  slong digits = std::stol(arguments[1]);
  std::deque<Geometry> cells;
  while (!(std::cin >> std::ws).eof()) {
    Geometry& cell = cells.emplace_back();
    slong right;
    std::cin >> cell.texts[0] >> cell.texts[1] >> cell.texts[2] >> cell.texts[3] >> right;
    right > 0 ? prepare_for_right_digits(cell, right) : cell.prepare(bits_for(digits + 1));
  }
  double least = INFINITY;
  for (double spent = 0; spent < 2;) {
    std::clock_t start = std::clock();
    for (Geometry& cell : cells) {
      cell.solve();
    }
    double seconds = double(std::clock() - start) / CLOCKS_PER_SEC;
    least = std::min(least, seconds);
    spent += seconds;
  }
  std::printf("%g\n", least / cells.size());
  for (const Geometry& cell : cells) {
    arf_printd(arb_midref(cell.result.v), digits + 20);
    std::printf("\n");
  }
}
