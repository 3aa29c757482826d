// The paper's shape factor as printed, in Arb, with the digits given as the argument. It reads lines of
// "width_a width_b gap height", and prints the least processor seconds for one geometry, then the
// midpoint of each shape factor.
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

int main(int, char** arguments) {
  slong digits = std::stol(arguments[1]), bits = std::ceil((digits + 1) * std::log2(10));
  std::deque<std::array<Ball, 4>> cells;
  while (!(std::cin >> std::ws).eof()) {
    for (Ball& length : cells.emplace_back()) {
      std::string text;
      std::cin >> text;
      arb_set_str(length.v, text.c_str(), bits);
    }
  }
  std::deque<Ball> results(cells.size());
  double least = INFINITY;
  for (double spent = 0; spent < 2;) {
    std::clock_t start = std::clock();
    for (std::size_t i = 0; i < cells.size(); i++) {
      shape_factor(results[i], cells[i], bits);
    }
    double seconds = double(std::clock() - start) / CLOCKS_PER_SEC;
    least = std::min(least, seconds);
    spent += seconds;
  }
  std::printf("%g\n", least / cells.size());
  for (const Ball& result : results) {
    arf_printd(arb_midref(result.v), digits + 5);
    std::printf("\n");
  }
}
