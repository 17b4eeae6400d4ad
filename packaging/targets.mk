# SPDX-License-Identifier: GPL-2.0

.PHONY: files install uninstall deb
# All that is built before it is installed, but for the module and lcdemu, which needs libfuse.
files: dtbs lcdctl lcdproc terminfo

install uninstall:
	@packaging/install.sh $@

deb:
	@packaging/deb.sh
