for (const banner of document.querySelectorAll(".banner")) banner.querySelector("output").textContent = "started";
