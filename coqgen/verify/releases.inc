/* The version and the kit of each release. tests/coqgen/verify/keep.sh adds a line; none is ever removed,
 * unless that release's library turns out to be unsound. */
