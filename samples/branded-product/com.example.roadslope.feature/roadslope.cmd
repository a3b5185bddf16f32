@"%~dp0scarp.cmd" %*
