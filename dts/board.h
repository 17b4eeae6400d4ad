/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the base tree calls the controllers of the 40-pin header. Raspberry Pi's
 * trees use the same labels on every model; mainline's for the Pi 5 does not.
 */
#ifdef RP1
#define HEADER_GPIO	rp1_gpio
#define HEADER_I2C	rp1_i2c1
#else
#define HEADER_GPIO	gpio
#define HEADER_I2C	i2c1
#endif
