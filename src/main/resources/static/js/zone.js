// Offers the browser's own time zone for a new course.

const zone = document.getElementById("zone");
if (zone instanceof HTMLInputElement && zone.value === "") {
  zone.value = Intl.DateTimeFormat().resolvedOptions().timeZone;
}
