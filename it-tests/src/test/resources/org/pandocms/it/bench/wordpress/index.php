<?php the_post(); ?>
<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <title><?php the_title(); ?></title>
</head>
<body>
  <main><?php the_content(); ?></main>
</body>
</html>
