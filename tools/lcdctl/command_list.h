/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The commands, in the order of the help. Included once for each use, so it has no guard.
 *
 * COMMAND(name, fewest words, most words, use of the display, synopsis, summary, details)
 *
 * declares command_<name>(). Options count as words. The details are lines that only
 * "lcdctl help <name>" prints, and completion offers each --option of the synopsis.
 */

COMMAND(print, 0, ANY, WRITES,
	"[--row R] [--column C] [--width W] [--align left|center|right]\n"
	"\t[--layer N] [--expire SECONDS] [TEXT | --remove]",
	"Put text in a field of one row, which other writers do not disturb.",
	"The field is in row 0 and reaches the right edge, unless told otherwise.\n"
	"Text that is too long scrolls, and the same text again does not restart it.\n"
	"With no TEXT, each line of standard input replaces the last.\n"
	"A higher layer, up to 255, covers a lower. With --expire the field goes\n"
	"unless it is printed again in time; --remove takes it away now.\n\n"
	"  mpc current | lcdctl print --row 0 --column 2")
COMMAND(alert, 1, ANY, WRITES, "[--seconds N] [--layer N] TEXT | --remove",
	"Cover the screen with a message for 5 seconds, with the light on.",
	"It returns at once. All else goes on underneath, and comes back.\n"
	"An alert replaces the one on its layer, 200 by default, and covers lower ones.\n"
	"With --seconds 0 it stays until --remove.\n\n"
	"  lcdctl alert --seconds 10 'Disk 2 has failed'")
COMMAND(windows, 0, 1, WRITES_FROM(1), "[clear]",
	"List the fields, alerts and other windows, or remove the kept ones.",
	"The topmost comes last. A window is open in a program, kept after its program\n"
	"has gone, or hidden until its next write. EXPIRES is in seconds.")
COMMAND(list, 0, 1, NO_DISPLAY, "[--json]",
	"List the displays.",
	"-d takes the number, the device or the label.")
COMMAND(info, 0, 1, READS, "[--json]",
	"Show the display's facts.", "")
COMMAND(screen, 0, 1, READS, "[--follow]",
	"Show the text on the screen.",
	"--follow shows it again at each change: in place on a terminal, and else with\n"
	"an empty line after each screen.")
COMMAND(get, 0, 1, READS, "[NAME]",
	"Show one setting's value, or all as NAME=VALUE.",
	"'lcdctl settings' explains them.")
COMMAND(set, 1, MAX_SETTINGS, WRITES, "NAME=VALUE...",
	"Change settings, until the next boot.",
	"'lcdctl settings' lists the names and values. NAME VALUE works too.\n\n"
	"  lcdctl set rom=a00 contrast=60% color=red")
COMMAND(settings, 0, 0, NO_DISPLAY, "",
	"Explain the settings of get and set.", "")
COMMAND(cursor, 0, 3, WRITES_FROM(1), "[ROW COLUMN] [off|underline|blink|both]",
	"Show, move or style the cursor.", "")
COMMAND(mode, 0, ANY, WRITES_FROM(1), "[NAME=on|off]...",
	"Show or set the modes, such as backlight and wrap.", "")
COMMAND(clear, 0, 0, WRITES, "",
	"Blank the screen, home the cursor and undo any shift.", "")
COMMAND(home, 0, 0, WRITES, "",
	"Home the cursor and undo any shift.", "")
COMMAND(shift, 0, 1, WRITES_FROM(1), "[COLUMNS]",
	"Show the shift, or move the text right (left if negative).", "")
COMMAND(bar, 1, 4, WRITES, "PERCENT [ROW [COLUMN [WIDTH]]]",
	"Draw a percentage as a bar across a row.",
	"PERCENT may have decimals and a % sign. More than 100 fills the bar.\n\n"
	"  lcdctl bar 42.5% 1")
COMMAND(big, 1, 2, WRITES, "TEXT [ROW]",
	"Draw digits two rows tall, in glyph slots 5 to 7.",
	"TEXT may also have spaces and : . , - % \u00b0 C F.\n\n"
	"  lcdctl big 21\u00b0C")

/* Other programs */
COMMAND(run, 1, ANY, WRITES, "[--layer N] PROGRAM [ARGUMENT]...",
	"Run a program on a terminal of the panel's size, in a window.",
	"TERM is hd44780. The window is on layer 100, and goes when the program ends.\n"
	"Standard input, standard error, signals and the exit status pass through.\n"
	"Example: lcdctl run watch -t -n 1 date +%T")

/* Characters */
COMMAND(glyph, 1, ANY, WRITES_FROM(2), "SLOT [hex ROWS...|load FILE|release]",
	"Show a glyph, define it from hex or from a file, or free it.", "")
COMMAND(rom, 0, 0, WRITES, "",
	"Show a test screen that tells which character ROM the panel has.", "")

/* The chip */
COMMAND(reinit, 0, 0, WRITES, "",
	"Initialise the chip afresh and restore the screen.", "")
COMMAND(ram, 0, 0, READS, "",
	"Dump the chip's RAM, if the bus can be read.", "")

/* Getting a panel to work */
COMMAND(setup, 0, 0, NO_DISPLAY, "",
	"Ask the way to a working panel, with no reboot.",
	"It needs root, and writes to no I2C address without asking. Ctrl-C undoes it.")
COMMAND(attach, 1, ANY, NO_DISPLAY,
	"--i2c BUS --address A|--gpio CHIP --pins PINS --size CxR [--board NAME] [--rom NAME] [--save]",
	"Make a display, with no device tree and no reboot.",
	"  --i2c 1 --address 0x27 --size 20x4 --board auto\n"
	"  --gpio gpiochip0 --pins rs=20,en=21,d4=6,d5=13,d6=19,d7=26 --size 16x2\n\n"
	"Further pins: rw, bl, en2, vcc and d0 to d3. CHIP:NUMBER is a pin of another chip.\n"
	"On an expander the pins are its bits, with 8 to 15 for port B of an MCP23017.\n"
	"Further options: --controller NAME, --label TEXT, --buffer-width N, --split-row,\n"
	"--read-enable, --bl-active-low, --oscillator-hz N and --power-on-delay-ms N.\n"
	"A word PROPERTY=VALUE sets any other device-tree property.\n"
	"--save brings it back at each boot and replug, when udev runs 'attach --saved'.")
COMMAND(detach, 0, 2, NO_DISPLAY, "[--save] [NAME]",
	"Remove a display that attach or setup made.",
	"--save also forgets it. NAME is for one that has no node, such as an unplugged one.")
COMMAND(doctor, 0, 1, NO_DISPLAY, "[--report]",
	"Find out why the display does not work, and name the likeliest cure.",
	"--report adds all that a bug report needs, the text on the screen included.")

/* lcdctl itself */
COMMAND(help, 0, 1, NO_DISPLAY, "[COMMAND]",
	"List the commands, or explain one.", "")
