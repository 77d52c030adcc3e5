/** The yardstick for start-up: a process that only imports what no run of lcdgen can do without. */
import "yaml";
import "zod";
