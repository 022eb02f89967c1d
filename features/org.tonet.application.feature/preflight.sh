# Refuses a start that cannot succeed, before any time is spent on it. The caller defines fail.
check_workbench() {
  for path; do
    case $path in
      -h | --help)
        echo 'Usage: tonet workbench [FILE or FOLDER]...'
        echo 'Opens the desktop workbench, or passes the files to the one that is running.'
        exit 0
        ;;
    esac
    [ -e "$path" ] || case $path in
      -*) fail "workbench has no option '$path'. Name files or folders." ;;
      *) fail "no such file or folder: $path" ;;
    esac
  done
  [ "$(uname -sm)" = 'Linux x86_64' ] ||
    fail "the workbench runs on Linux x86_64, and this is $(uname -sm). The other commands work here."
  [ -n "${DISPLAY:-}${WAYLAND_DISPLAY:-}" ] ||
    fail "the workbench needs a display, and DISPLAY is not set. Start it from a desktop, or through ssh -X."
  # Where the libraries cannot be listed, the start itself will tell.
  libraries=$(PATH=$PATH:/sbin:/usr/sbin ldconfig -p 2>/dev/null) || return 0
  case $libraries in
    *libgtk-3.so.0*) ;;
    *) [ -n "${LD_LIBRARY_PATH:-}" ] ||
      fail "the workbench needs GTK 3. Install it: the package is libgtk-3-0 or gtk3." ;;
  esac
}
