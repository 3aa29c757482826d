/**
 * The model {@code channel-flow}: convection and diffusion in an endless channel, by Galerkin's
 * method for the flux on the bands. Lengths are in units of the channel's height.
 *
 * <p>Only the height has a mesh. Its {@code ChannelModes} give what a source on the floor does
 * downstream and upstream, each as a {@code Wake} of exponentials in x. The flux is a sum of
 * products of a {@code BandBasis} across one band and an {@code PairEnvelope} along the array, and
 * {@code ChannelTransport} solves for it.
 */
@NullMarked
package org.idae.internal.models.flow;

import org.jspecify.annotations.NullMarked;
