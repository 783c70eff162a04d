// Fills in the browser's time zone on the form for a new course.

const zone = document.getElementById("zone");
if (zone instanceof HTMLInputElement && zone.value === "") {
  zone.value = Intl.DateTimeFormat().resolvedOptions().timeZone;
}
