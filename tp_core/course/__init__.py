"""The first address of the `tp-workbook` command, which scripts and older installs still use."""
