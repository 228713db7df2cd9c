/* The version and the kit of each release. tests/app/certificate/keep.sh adds a line; none is ever removed,
 * unless that release's library turns out to be unsound. */
{"0.1.0", "76ca768f4bab488bde9037aec9f2174566334b77b04a66c3b128b9b332be196f"},
