"""From a kernel run to the table of results, the HTML page and the paper map."""
