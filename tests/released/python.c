// SPDX-License-Identifier: GPL-2.0
/* Records the calls that calls.py makes of the module in $TOOLS, and the glass after each. */

#include "transcript.h"
#include "software/job.h"

static const struct rig_config panels[] = {
	{ "20x4", RIG_GPIO8, 20, 4, .rom = "a00", .properties = "label = \"front\";" },
};

/* Python is slow to start, so one process has both displays. */
TEST_EACH(calls, panels)
{
	struct rig *rig = transcript_start("python-calls", param);
	struct rig *second = RIG(.model = SIM_ST7032);
	struct job *python;
	const char *line;

	setenv("PYTHONPATH", text("%s/python", getenv("TOOLS")), 1);
	python = job_start("exec python3 -BS tests/released/calls.py");
	while (strcmp(line = job_line(python), "end")) {
		record("%s", line);
		if (!strncmp(line, "unplug", strlen("unplug"))) {
			second->allow_violations = true;
			INJECT(second, SIM_FAULT_UNPLUG);
		} else if (!strncmp(line, "unbind", strlen("unbind"))) {
			rig_unbind(second);
		}
		record_display(rig);
		record_windows(rig);
		record_levels(second);
		next_second();
		fputc('\n', python->in);
	}
	CHECK_EQ(job_end(python, 0), 0);
}
