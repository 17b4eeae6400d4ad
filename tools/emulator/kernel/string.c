// SPDX-License-Identifier: GPL-2.0
/* The kernel's string functions. They decide which words a sysfs file takes, so each is exact. */
#include <errno.h>
#include <limits.h>
#include <stdarg.h>

char *kasprintf(int flags, const char *format, ...)
{
	va_list args;
	char *text;

	va_start(args, format);
	if (vasprintf(&text, format, args) < 0)
		text = NULL;
	va_end(args);
	return text;
}

void memcpy_and_pad(void *to, size_t room, const void *from, size_t size, int pad)
{
	memset(to, pad, room);
	memcpy(to, from, min(room, size));
}

ssize_t strscpy(char *to, const char *from, size_t room)
{
	size_t length = snprintf(to, room, "%s", from);

	return length < room ? (ssize_t)length : -E2BIG;
}

/* The kernel's table is Latin-1, which has a no-break space. */
static bool is_space(unsigned char byte)
{
	return byte == ' ' || (byte >= '\t' && byte <= '\r') || byte == 0xa0;
}

char *skip_spaces(const char *text)
{
	while (is_space(*text))
		text++;
	return (char *)text;
}

char *strim(char *text)
{
	for (size_t length = strlen(text); length && is_space(text[length - 1]); length--)
		text[length - 1] = '\0';
	return skip_spaces(text);
}

int kstrtobool(const char *text, bool *value)
{
	if ((*text && strchr("1yYtT", *text)) || !strncasecmp(text, "on", 2))
		*value = true;
	else if ((*text && strchr("0nNfF", *text)) || !strncasecmp(text, "of", 2))
		*value = false;
	else
		return -EINVAL;
	return 0;
}

/* A number may have a plus before it and a newline after it, but no space. */
int kstrtoul(const char *text, unsigned int base, unsigned long *value)
{
	char *end;

	text += *text == '+';
	if (!isxdigit((unsigned char)*text))
		return -EINVAL;
	errno = 0;
	*value = strtoul(text, &end, base);
	if (errno)
		return -ERANGE;
	return end == text || end[*end == '\n'] ? -EINVAL : 0;
}

int kstrtouint(const char *text, unsigned int base, unsigned int *value)
{
	unsigned long wide;
	int err = kstrtoul(text, base, &wide);

	if (err || wide > UINT_MAX)
		return err ?: -ERANGE;
	*value = wide;
	return 0;
}

int kstrtoint(const char *text, unsigned int base, int *value)
{
	bool negative = text[0] == '-' && text[1] != '+';
	unsigned int size;
	int err = kstrtouint(text + negative, base, &size);

	if (err || size > (unsigned int)INT_MAX + negative)
		return err ?: -ERANGE;
	*value = negative ? -size : size;
	return 0;
}
